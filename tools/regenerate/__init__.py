"""Keeps the generated files of a checkout current."""
