"""Internal. Nurse scheduling, under the paper's fixed order and two readings of its random order."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files, stored_rules
from pyslide.bench.minimal_automaton import minimal_automaton
from pyslide.formats.nsplib import read_nsplib
from pyslide.pictures import draw_roster
from pyslide.reference import nurse

ORDERS: dict[str, dict[str, int]] = {
    "lex": {},
    "random": {"seed": 1},
    "scattered": {"seed": 1, "across_days": True},
}
DAY, EVENING, NIGHT, OFF = 1, 2, 3, 4
MOST_IN_A_WEEK = (5, 4, 2)


def wards(public: Path | None) -> list[tuple[str, str, Data]]:
    """The group, the name and the data of each."""
    if public is None:
        return [("own", "small", read_nsplib(model_folder("nurse") / "small.nsp"))]
    return [
        (path.parent.name, path.stem, read_nsplib(path)) for path in public_files(public, "nsplib/*/*.nsp")
    ]


def instances(public: Path | None) -> list[Instance]:
    return [
        Instance(f"{size}-{order}", name, {**data, **search})
        for size, name, data in wards(public)
        for order, search in ORDERS.items()
    ]


class _Recent(NamedTuple):
    shift: int = 0
    just_changed: bool = False
    days_worked: int = 0


def _slide(recent: _Recent, shift: int) -> _Recent | None:
    changes = recent.shift not in (0, shift)
    worked = 0 if shift == OFF else recent.days_worked + 1
    if worked > 5 or (changes and recent.just_changed) or shift < recent.shift < OFF:
        return None
    return _Recent(shift, changes, worked)


_WithWeek = tuple[_Recent, tuple[int, ...]]


def _slide_and_count(state: _WithWeek, shift: int) -> _WithWeek | None:
    recent, week = _slide(state[0], shift), tuple(sorted((*state[1], shift)))
    too_many = any(week.count(kind) > most for kind, most in enumerate(MOST_IN_A_WEEK, DAY))
    if recent is None or too_many or len(week) - week.count(OFF) > 5:
        return None
    return recent, week if len(week) < 7 else ()


@cache
def automaton(*, counts_weeks: bool) -> Data:
    start: _WithWeek = (_Recent(), ())
    if counts_weeks:
        return minimal_automaton(start, OFF, _slide_and_count) | {"automaton_counts_weeks": True}
    return minimal_automaton(_Recent(), OFF, _slide) | {"automaton_counts_weeks": False}


def _with_automaton(data: Data, *, counts_weeks: bool) -> Data:
    # The automaton would hold a last, partial week to the weekly limits too.
    return {**data, **automaton(counts_weeks=counts_weeks and data["days"] % 7 == 0)}


def picture(_: Data, solution: Data) -> str:
    return draw_roster(solution["roster"])


FAMILY = Family(
    "nurse",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("native-sequence", "baseline", "baselines/native_sequence.mzn", solvers=("gecode",)),
        Encoding(
            "regular",
            "baseline",
            "baselines/native_regular.mzn",
            model_data=lambda data: _with_automaton(data, counts_weeks=False),
        ),
        Encoding(
            "regular-fused",
            "baseline",
            "baselines/native_regular.mzn",
            model_data=lambda data: _with_automaton(data, counts_weeks=True),
        ),
        Encoding("slide", "variant", "variants/three_days.mzn"),
        Encoding("slide-combined", "default", "nurse.mzn"),
        Encoding("fused", "default", "variants/fused.mzn", rules=stored_rules("nurse")),
    ),
    instances,
    nurse.faults,
    picture,
)
