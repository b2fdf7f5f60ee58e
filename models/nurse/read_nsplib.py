"""Turns an NSPLib file into data for nurse.mzn."""

from pyslide.formats.nsplib import read_nsplib
from pyslide.formats.script import convert_command

if __name__ == "__main__":
    raise SystemExit(convert_command(read_nsplib, __doc__))
