"""Turns an NSPLib file into data for nurse.mzn."""

from pyslide.formats import convert_command, read_nsplib

if __name__ == "__main__":
    raise SystemExit(convert_command(read_nsplib, __doc__))
