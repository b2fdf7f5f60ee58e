"""Internal. A roster with soft rules, which measures a reified slide."""

from itertools import pairwise
from random import Random

from pyslide.bench.families import nurse
from pyslide.bench.families.nurse import DAY, EVENING, NIGHT, OFF
from pyslide.bench.family import Data, Encoding, Family, Instance
from pyslide.bench.minimal_automaton import minimal_automaton
from pyslide.reference import soft_roster

UNCOMFORTABLE, COMFORTABLE = 5, 6

_State = tuple[int, ...] | str


def keeps_pattern(shifts: list[int]) -> bool:
    """Of at most three days."""
    rested = all(a == OFF or b >= a for a, b in pairwise(shifts))
    return rested and sum(a != b for a, b in pairwise(shifts)) <= 1


def planted(people: int, days: int, seed: int) -> Instance:
    """Takes the cover and the agreed shifts from a hidden roster, in which some rows are disturbed."""
    random = Random(seed)
    rows = []
    for person in range(people):
        row: list[int] = []
        while len(row) < days:
            row += [random.choice([s for s in (DAY, EVENING, NIGHT, OFF) if keeps_pattern([*row[-2:], s])])]
        if person % 2:
            for day in random.sample(range(days), 3):
                row[day] = random.randint(DAY, OFF)
        rows.append(row)
    cover = [[column.count(shift) for shift in (DAY, EVENING, NIGHT)] for column in zip(*rows, strict=True)]
    agreed = [[shift if random.random() < 0.35 else 0 for shift in row] for row in rows]
    data = {"people": people, "days": days, "cover": cover, "agreed": agreed}
    return Instance("own", f"{people}x{days}-{seed}", data, True)


def _step(state: _State, symbol: int) -> _State | None:
    """A state is the last two shifts, or "broken", or "judged" after a true verdict."""
    if state == "judged":
        return None
    if symbol > OFF:
        return "judged" if (symbol == UNCOMFORTABLE) == (state == "broken") else None
    return (*state[-1:], symbol) if isinstance(state, tuple) and keeps_pattern([*state, symbol]) else "broken"


def _with_automaton(data: Data) -> Data:
    start: _State = ()
    return {**data, **minimal_automaton(start, COMFORTABLE, _step, lambda state: state == "judged")}


FAMILY = Family(
    "soft-roster",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("regular", "baseline", "baselines/native_regular.mzn", model_data=_with_automaton),
        Encoding("reified-slide", "default", "soft_roster.mzn"),
    ),
    lambda _: [planted(people, 28, seed) for people in (10, 14, 18, 24) for seed in (1, 2)],
    soft_roster.faults,
    nurse.picture,
)
