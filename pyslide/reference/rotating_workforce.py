"""Internal. Verifies a rotating workforce schedule."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    schedule, off = solution["schedule"], data["numberShifts"] + 1
    if [len(week) for week in schedule] != [data["scheduleLength"]] * data["numberEmployees"]:
        yield "the schedule has the wrong shape"
        return
    cycle = [shift for week in schedule for shift in week]
    if not set(cycle) <= set(range(1, off + 1)):
        yield "an unknown shift"
        return
    for shift, needs in enumerate(data["requirements"], 1):
        for day, needed in enumerate(needs):
            if sum(week[day] == shift for week in schedule) != needed:
                yield f"day {day + 1}: shift {shift} must have exactly {needed}"
    limits = [
        ("days off", {off}, data["minDaysOff"], data["maxDaysOff"]),
        ("work", set(range(1, off)), data["minDaysWork"], data["maxDaysWork"]),
    ]
    for shift, lengths in enumerate(zip(data["minDaysShift"], data["maxDaysShift"], strict=True), 1):
        limits.append((f"shift {shift}", {shift}, *lengths))
    for what, shifts, least, most in limits:
        for length in _run_lengths([shift in shifts for shift in cycle]):
            if not least <= length <= most:
                yield f"a run of {what} lasts {length}, and must last {least} to {most}"
    for at, shift in enumerate(cycle):
        second, third = cycle[(at + 1) % len(cycle)], cycle[(at + 2) % len(cycle)]
        if [shift, second] in data["forbiddenShifts2"]:
            yield f"shift {second} follows shift {shift}"
        if second == off and [shift, third] in data["forbiddenShifts3"]:
            yield f"shift {third} follows shift {shift} and one day off"


def _run_lengths(inside: list[bool]) -> list[int]:
    cut = 0 if all(inside) else inside.index(False)
    return [len(list(run)) for is_inside, run in groupby(inside[cut:] + inside[:cut]) if is_inside]
