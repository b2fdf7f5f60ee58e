"""Runs MiniZinc on a user's files, and reads what it says."""
