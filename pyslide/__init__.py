"""Sliding and reifiable global constraints for MiniZinc: the driver and command line."""
