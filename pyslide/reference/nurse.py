"""Internal. Verifies a roster of the SLIDE paper's nurse scheduling problem."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

STARTS_AT = {"Day": 6, "Evening": 14, "Night": 22}
SHIFT_HOURS = 8
WEEKLY_LIMITS = {"Day": (0, 5), "Evening": (0, 4), "Night": (0, 2), "Off": (2, 7)}


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    roster = solution["roster"]
    if [len(row) for row in roster] != [data["days"]] * data["nurses"]:
        yield "the roster has the wrong shape"
        return
    for day, needed in enumerate(data["cover"]):
        for shift, least in zip(STARTS_AT, needed, strict=True):
            if sum(row[day] == shift for row in roster) < least:
                yield f"day {day + 1}: fewer than {least} on {shift}"
    for nurse, row in enumerate(roster, 1):
        yield from (f"nurse {nurse}: {fault}" for fault in row_faults(row))


def row_faults(row: list[str]) -> Iterator[str]:
    if not set(row) <= set(WEEKLY_LIMITS):
        yield "an unknown shift"
        return
    for start in range(0, len(row) - 6, 7):
        for shift, (least, most) in WEEKLY_LIMITS.items():
            if not least <= row[start : start + 7].count(shift) <= most:
                yield f"week {start // 7 + 1} must have {least} to {most} of {shift}"
    if any(working and len(list(run)) > 5 for working, run in groupby(row, lambda shift: shift != "Off")):
        yield "more than five days of work in a row"
    yield from pattern_faults(row)


def pattern_faults(row: list[str]) -> Iterator[str]:
    """The rules of rest and of steadiness."""
    starts = [24 * day + STARTS_AT[shift] for day, shift in enumerate(row) if shift != "Off"]
    if any(starts[i] - starts[i - 1] - SHIFT_HOURS < 12 for i in range(1, len(starts))):
        yield "less than twelve hours between shifts"
    if 1 in [len(list(run)) for _, run in groupby(row)][1:-1]:
        yield "two changes in three days"
