"""Internal. Verifies a roster of the ward in models/contract_ward, and its cost."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any

DAYS = 28
# The start and the end in hours after midnight, and the paid hours.
SHIFTS = {"Early": (7, 15, 8), "Late": (14, 22, 8), "LongDay": (7.5, 20, 12), "Night": (21.5, 31.5, 10)}
DAYS_OFF_AFTER = {4: 2, 5: 3}


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    roster = solution["roster"]
    if [len(row) for row in roster] != [DAYS] * data["nurses"]:
        yield "the roster has the wrong shape"
        return
    if not {shift for row in roster for shift in row} <= {*SHIFTS, "Off"}:
        yield "an unknown shift"
        return
    for day, column in enumerate(zip(*roster, strict=True), 1):
        yield from (
            f"day {day}: too few on {shift}" for shift in SHIFTS if column.count(shift) < data["need"]
        )
    cost = 0
    for nurse, row in enumerate(roster, 1):
        before = ["Night" if nurse in data["on_nights"] else "Off"] * 2
        if any(row[day - 1] != "Off" for day in data["leave"][nurse - 1]):
            yield f"nurse {nurse}: works on a day of leave"
        yield from (
            f"nurse {nurse}: {fault}" for fault in row_faults(before, row, data["most_hours"][nurse - 1])
        )
        cost += row_cost(before, row)
    if solution["objective"] != cost:
        yield f"the objective should be {cost}"


def row_cost(before: Sequence[str], row: Sequence[str]) -> int:
    return 10 * sum(shift == "Night" and len(list(run)) > 3 for shift, run in groupby([*before, *row]))


def row_faults(before: Sequence[str], row: Sequence[str], most_hours: int) -> Iterator[str]:
    known = [*before, *row]
    if any(24 + SHIFTS[b][0] - SHIFTS[a][1] < 11 for a, b in pairwise(known) if "Off" not in (a, b)):
        yield "less than eleven hours of rest"
    hours = [SHIFTS[shift][2] if shift in SHIFTS else 0 for shift in known]
    if any(sum(hours[day : day + 7]) > most_hours for day in range(len(known) - 6)):
        yield "too many hours in seven days"

    runs = [list(run) for _, run in groupby(known, lambda shift: shift == "Off")]
    if any(run[0] != "Off" and len(run) > 5 for run in runs):
        yield "more than five days of work in a row"
    # The last break can go on next month.
    for work, rest in pairwise(runs[:-1]):
        if rest[0] == "Off" and len(rest) < DAYS_OFF_AFTER.get(len(work), 1):
            yield f"too short a break after {len(work)} days"
        if work[-1] == "Night" and len(rest) < 2:
            yield "too short a break after nights"
    if sum(shift == "Off" and len(list(run)) > 1 for shift, run in groupby(row)) < 4:
        yield "fewer than four breaks"

    weekends = [(row[day - 1], row[day] != "Off", row[day + 1] != "Off") for day in range(5, DAYS, 7)]
    if sum(saturday or sunday for _, saturday, sunday in weekends) > 2:
        yield "more than two weekends"
    if any(saturday != sunday for _, saturday, sunday in weekends):
        yield "half a weekend"
    if ("Night", False, False) in weekends:
        yield "a night before a free weekend"
