"""Turns a CSPLib car sequencing file into data for car_sequencing.mzn."""

from pyslide.formats import convert_command, read_csplib

if __name__ == "__main__":
    raise SystemExit(convert_command(read_csplib, __doc__))
