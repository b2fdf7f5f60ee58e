"""Turns a shift scheduling file of Curtois and Qu into data for shift_scheduling.mzn."""

from pyslide.formats import convert_command, read_shift_scheduling

if __name__ == "__main__":
    raise SystemExit(convert_command(read_shift_scheduling, __doc__))
