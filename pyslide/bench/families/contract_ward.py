"""Internal. A ward on a realistic contract, stated by a rule file and in plain logic."""

from random import Random

from pyslide.bench.families import nurse
from pyslide.bench.family import Encoding, Family, Instance, stored_rules
from pyslide.bench.solvers import THROUGH_MINIZINC
from pyslide.reference import contract_ward

# The nurses, and how many of them each shift needs.
SIZES = ((12, 1), (16, 1), (24, 2), (40, 1), (40, 3))
SEEDS = (1, 2)


def ward(nurses: int, need: int, seed: int) -> Instance:
    """One nurse in six works part time, and one in four has two days of leave."""
    random = Random(seed)
    starts = {number: random.randint(1, contract_ward.DAYS - 1) for number in range(0, nurses, 4)}
    data = {
        "nurses": nurses,
        "need": need,
        "most_hours": [32 if number % 6 == 5 else 48 for number in range(nurses)],
        "leave": [{starts[n], starts[n] + 1} if n in starts else set() for n in range(nurses)],
        "on_nights": set(random.sample(range(1, nurses + 1), need)),
    }
    return Instance(f"{nurses}-nurses", f"{need}-a-shift-{seed}", data)


FAMILY = Family(
    "contract-ward",
    (
        Encoding(
            "rules",
            "default",
            "contract_ward.mzn",
            rules=stored_rules("contract-ward"),
            solvers=THROUGH_MINIZINC,
        ),
        Encoding("logic", "baseline", "baselines/logic.mzn", solvers=THROUGH_MINIZINC[1:]),
        Encoding("booleans", "baseline", "contract_ward", solvers=("cp-sat",)),
    ),
    lambda _: [ward(*size, seed) for size in SIZES for seed in SEEDS],
    contract_ward.faults,
    nurse.picture,
    compares_solvers=True,
)
