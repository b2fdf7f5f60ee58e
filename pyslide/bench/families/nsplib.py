"""Internal. Every NSPLib ward under the SLIDE paper's rules, with no search order given."""

from pathlib import Path

from pyslide.bench.families import nurse
from pyslide.bench.family import Encoding, Family, Instance, stored_rules
from pyslide.reference.nurse import faults


def instances(public: Path | None) -> list[Instance]:
    return [Instance(size, name, data) for size, name, data in nurse.wards(public)]


FAMILY = Family(
    "nsplib",
    (
        Encoding("rows-and-cover", "default", "rows_and_cover.mzn", solvers=("slide-cg", "coin-bc", "highs")),
        Encoding("booleans", "baseline", "nsplib", solvers=("cp-sat",)),
        Encoding("fused", "variant", "variants/fused.mzn", rules=stored_rules("nurse")),
    ),
    instances,
    faults,
    nurse.picture,
    compares_solvers=True,
    models_of="nurse",
)
