"""Explains rules: what they allow, what a sequence breaks, what conflicts, and how they look."""
