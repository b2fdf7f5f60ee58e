"""Internal. How compile time and memory grow with the horizon, for constraints without a counter."""

from pyslide.bench.family import Encoding, Family, Instance, stored_rules

HORIZONS = (100, 1000)

FAMILY = Family(
    "scaling",
    (
        Encoding("window-tables", "baseline", "baselines/window_tables.mzn"),
        Encoding("slide", "default", "plain_slide.mzn"),
        Encoding("slide-intersection", "default", "intersection_slide.mzn"),
        Encoding("reified-slide", "default", "reified_slide.mzn"),
        Encoding("slide-among", "default", "among_seven.mzn"),
        Encoding("stretch", "default", "run_lengths.mzn"),
        Encoding("slide-lex", "default", "ordered_rows.mzn"),
        Encoding("fused", "default", "fused.mzn", rules=stored_rules("nurse")),
    ),
    lambda _: [Instance("horizon", str(horizon), {"horizon": horizon}) for horizon in HORIZONS],
    faults=None,
)
