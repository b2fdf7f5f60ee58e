"""Internal. Block designs, which measure lexicographic order."""

from pyslide.bench.family import Encoding, Family, Instance
from pyslide.reference import block_design

# Points, block size and meetings. Many blocks make long rows, where the order costs most.
DESIGNS = ((6, 3, 20), (7, 3, 20), (9, 3, 10), (10, 3, 6), (13, 3, 4), (15, 3, 2))

FAMILY = Family(
    "block-design",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("standard-lex", "baseline", "baselines/standard_lex.mzn"),
        Encoding("slide-lex", "default", "block_design.mzn"),
    ),
    lambda _: [
        Instance("own", f"{v}-{k}-{meetings}", {"points": v, "block_size": k, "meetings": meetings}, True)
        for v, k, meetings in DESIGNS
    ],
    block_design.faults,
)
