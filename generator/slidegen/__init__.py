"""Turns arities, rules and catalogue entries into MiniZinc text."""
