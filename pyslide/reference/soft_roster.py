"""Internal. Verifies a roster with soft rules, and its count of uncomfortable rows."""

from collections.abc import Iterator, Mapping
from typing import Any

from pyslide.reference.nurse import pattern_faults

SHIFTS = ("Day", "Evening", "Night", "Off")


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    roster = solution["roster"]
    if [len(row) for row in roster] != [data["days"]] * data["people"]:
        yield "the roster has the wrong shape"
        return
    for day, column in enumerate(zip(*roster, strict=True)):
        if [column.count(shift) for shift in SHIFTS[:3]] != data["cover"][day]:
            yield f"day {day + 1}: the wrong cover"
    for person, (row, agreed) in enumerate(zip(roster, data["agreed"], strict=True), 1):
        if any(number and shift != SHIFTS[number - 1] for shift, number in zip(row, agreed, strict=True)):
            yield f"person {person} lacks an agreed shift"
    comfortable = [not any(pattern_faults(row)) for row in roster]
    if solution["comfortable"] != comfortable:
        yield "the wrong rows are called comfortable"
    if solution["objective"] != comfortable.count(False):
        yield f"the objective should be {comfortable.count(False)}"
