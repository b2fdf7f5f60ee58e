"""Turns the files of an INRC-II instance into data for inrc2.mzn."""

from pyslide.formats import convert_command, read_inrc2

if __name__ == "__main__":
    raise SystemExit(convert_command(read_inrc2, __doc__, ["SCENARIO", "HISTORY", "WEEK..."]))
