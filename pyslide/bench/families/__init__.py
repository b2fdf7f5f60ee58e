"""Internal. The benchmark families, by name."""

from pyslide.bench.families import (
    block_design,
    car_sequencing,
    changeovers,
    nurse,
    rotating_workforce,
    scaling,
    soft_roster,
    wide_windows,
)

_MODULES = (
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
