"""Checkers of the problems in models/, in plain Python that shares no code with the models.

Each takes the data, as `pyslide.formats` reads it, and one of a result's `solutions`. It yields a message
for each fault, a wrong objective included, and nothing for a right solution.
"""

from pyslide.reference.car_sequencing import faults as car_sequencing
from pyslide.reference.contract_ward import faults as contract_ward
from pyslide.reference.inrc2 import faults as inrc2
from pyslide.reference.nurse import faults as nurse
from pyslide.reference.rotating_workforce import faults as rotating_workforce
from pyslide.reference.shift_scheduling import faults as shift_scheduling

__all__ = ["car_sequencing", "contract_ward", "inrc2", "nurse", "rotating_workforce", "shift_scheduling"]
