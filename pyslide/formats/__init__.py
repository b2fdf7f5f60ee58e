"""Readers of public instances, which give the data of the models in models/, and a writer of MiniZinc data.

A reader raises `pyslide.InputError` on a mistake, with the file and the line.
"""

from pyslide.formats.csplib import read_csplib
from pyslide.formats.dzn import to_dzn
from pyslide.formats.inrc2 import read_inrc2, read_inrc2_roster
from pyslide.formats.nsplib import read_nsplib
from pyslide.formats.roster import Roster, read_roster, write_roster
from pyslide.formats.script import convert_command
from pyslide.formats.shift_scheduling import read_shift_scheduling
from pyslide.formats.workforce import read_workforce
from pyslide.formats.workforce_rules import workforce_rules

__all__ = [
    "Roster",
    "convert_command",
    "read_csplib",
    "read_inrc2",
    "read_inrc2_roster",
    "read_nsplib",
    "read_roster",
    "read_shift_scheduling",
    "read_workforce",
    "to_dzn",
    "workforce_rules",
    "write_roster",
]
