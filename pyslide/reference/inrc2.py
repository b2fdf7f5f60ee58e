"""Internal. Verifies a roster of the Second International Nurse Rostering Competition, and its cost."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any

Data = Mapping[str, Any]
REST = 0


def faults(data: Data, solution: Data) -> Iterator[str]:
    roster = solution["roster"]
    if [len(row) for row in roster] != [data["days"]] * data["nurses"]:
        yield "the roster has the wrong shape"
        return
    if not all(1 <= duty <= data["shifts"] * data["skills"] + 1 for row in roster for duty in row):
        yield "an unknown duty"
        return
    for nurse, row in enumerate(roster):
        duties = [_shift_and_skill(data, duty) for duty in row]
        if any(shift != REST and skill not in data["has_skills"][nurse] for shift, skill in duties):
            yield f"nurse {nurse + 1} lacks a skill"
        shifts = [_last_shift(data, nurse), *(shift for shift, _ in duties)]
        if any(a != REST and b in data["cannot_follow"][a - 1] for a, b in pairwise(shifts)):
            yield f"nurse {nurse + 1}: a shift follows one that it may not"
    if missing := _nurses_missing(data, roster, "least_cover"):
        yield f"the least cover lacks {missing}"
    if solution["objective"] != (total := sum(costs(data, roster).values())):
        yield f"the objective should be {total}"


def costs(data: Data, roster: Sequence[Sequence[int]]) -> Counter[str]:
    """Under the headings of the organisers' validator."""
    total = Counter({"Optimal coverage": 30 * _nurses_missing(data, roster, "best_cover")})
    for nurse, row in enumerate(roster):
        total.update(_row_costs(data, nurse, [_shift_and_skill(data, duty)[0] for duty in row]))
    return total


def _row_costs(data: Data, nurse: int, shifts: list[int]) -> dict[str, int]:
    def own(name: str) -> Any:
        return data[name][nurse]

    works = [shift != REST for shift in shifts]
    worked = own("past_shifts") + sum(works)
    weekends = list(zip(works[5::7], works[6::7], strict=True))
    work = _days_outside(works, own("last_work_run"), own("shortest_work"), own("longest_work"))
    rests = [not day for day in works]
    rest = _days_outside(rests, own("last_rest_run"), own("shortest_rest"), own("longest_rest"))
    same_shift = sum(
        _days_outside(
            [shift == kind for shift in shifts],
            own("last_shift_run") if own("last_shift") == kind else 0,
            data["shortest_run"][kind - 1],
            data["longest_run"][kind - 1],
        )
        for kind in range(1, data["shifts"] + 1)
    )
    return {
        "Total assignment": 20 * (max(0, own("least_shifts") - worked) + max(0, worked - own("most_shifts"))),
        "Consecutive": 30 * work + 15 * same_shift,
        "Non working days": 30 * rest,
        "Preferences": 10 * sum(shift in asked for shift, asked in zip(shifts, own("unwanted"), strict=True)),
        "Max working weekend": 30
        * max(0, own("past_weekends") + sum(map(any, weekends)) - own("most_weekends")),
        "Complete weekends": 30 * own("whole_weekends") * sum(sat != sun for sat, sun in weekends),
    }


def _days_outside(marked: list[bool], earlier: int, shortest: int, longest: int) -> int:
    """The days too few or too many in the runs of marked days, of which `earlier` come before the first.

    The history has paid for its own excess, and the last run can still grow.
    """
    runs = [(mark, len(list(run))) for mark, run in groupby([True] * earlier + marked)]
    too_few = sum(max(0, shortest - length) for mark, length in runs[:-1] if mark)
    too_many = sum(max(0, length - longest) for mark, length in runs if mark)
    return too_few + too_many - max(0, earlier - longest)


def _nurses_missing(data: Data, roster: Sequence[Sequence[int]], cover: str) -> int:
    present = Counter((day, *_shift_and_skill(data, duty)) for row in roster for day, duty in enumerate(row))
    return sum(
        max(0, needed - present[day, shift, skill])
        for day, by_shift in enumerate(data[cover])
        for shift, by_skill in enumerate(by_shift, 1)
        for skill, needed in enumerate(by_skill, 1)
    )


def _shift_and_skill(data: Data, duty: int) -> tuple[int, int]:
    shift, skill = divmod(duty - 1, data["skills"])
    return (shift + 1 if shift < data["shifts"] else REST), skill + 1


def _last_shift(data: Data, nurse: int) -> int:
    return REST if data["last_shift"][nurse] > data["shifts"] else int(data["last_shift"][nurse])
