"""The benchmark families, by name."""

from pyslide.bench.families import (
    block_design,
    car_sequencing,
    changeovers,
    contract_ward,
    inrc2,
    nsplib,
    nurse,
    rotating_workforce,
    scaling,
    shift_scheduling,
    soft_roster,
    wide_windows,
)

_MODULES = (
    shift_scheduling,
    inrc2,
    nsplib,
    contract_ward,
    nurse,
    car_sequencing,
    rotating_workforce,
    block_design,
    changeovers,
    soft_roster,
    wide_windows,
    scaling,
)
FAMILIES = {module.FAMILY.name: module.FAMILY for module in _MODULES}
