"""Turns XCSP3 instances into MiniZinc."""

from pyslide.xcsp3.instance import convert

__all__ = ["convert"]
