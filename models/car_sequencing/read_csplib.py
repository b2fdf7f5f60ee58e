"""Turns a CSPLib car sequencing file into data for car_sequencing.mzn."""

from pyslide.formats.csplib import read_csplib
from pyslide.formats.script import convert_command

if __name__ == "__main__":
    raise SystemExit(convert_command(read_csplib, __doc__))
