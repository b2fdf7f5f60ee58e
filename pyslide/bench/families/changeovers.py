"""Internal. Production lines with a budget of changeovers, which measures `cardpath`."""

from itertools import pairwise
from random import Random

from pyslide.bench.family import Encoding, Family, Instance
from pyslide.reference import changeovers

SIZES = ((4, 20, 8), (4, 30, 8), (4, 40, 8), (6, 100, 8), (8, 60, 10), (10, 60, 12))
"""Lines, periods and products."""


def planted(lines: int, periods: int, products: int, seed: int) -> Instance:
    """Hides a plan among other ready products, and gives each line that plan's changeovers as its budget."""
    random = Random(seed)
    moulds = list(range(1, products + 1))
    columns = []
    for _ in range(periods):
        for line in range(lines):
            if random.random() < 0.15:
                other = random.randrange(products)
                moulds[line], moulds[other] = moulds[other], moulds[line]
        columns.append(moulds[:lines])
    plan = list(zip(*columns, strict=True))
    ready = [
        [{made} | {other for other in range(1, products + 1) if random.random() < 0.5} for made in row]
        for row in plan
    ]
    budget = [sum(a != b for a, b in pairwise(row)) for row in plan]
    data = {"lines": lines, "periods": periods, "products": products, "ready": ready, "budget": budget}
    return Instance("own", f"{lines}x{periods}-{seed}", data, True)


FAMILY = Family(
    "changeovers",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("regular", "baseline", "baselines/native_regular.mzn"),
        Encoding("cardpath", "default", "changeovers.mzn"),
    ),
    lambda _: [planted(*size, seed) for size in SIZES for seed in (1, 2)],
    changeovers.faults,
)
