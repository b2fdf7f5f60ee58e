"""Automata and decision diagrams over numbered symbols. Nothing here knows of rule files or of MiniZinc."""
