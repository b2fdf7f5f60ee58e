"""Internal. Verifies a roster of the shift scheduling problem of Curtois and Qu, and its penalty."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    roster = solution["roster"]
    if [len(row) for row in roster] != [data["days"]] * data["staff"]:
        yield "the roster has the wrong shape"
    elif not all(1 <= shift <= data["shifts"] + 1 for row in roster for shift in row):
        yield "an unknown shift"
    else:
        for person, row in enumerate(roster):
            yield from (f"person {person + 1}: {fault}" for fault in row_faults(data, person, row))
        if solution["objective"] != (total := penalty(data, roster)):
            yield f"the objective should be {total}"


def row_faults(data: Mapping[str, Any], person: int, row: Sequence[int]) -> Iterator[str]:
    """The person is counted from 0."""
    works = [shift <= data["shifts"] for shift in row]
    if any(works[day - 1] for day in data["leave"][person]):
        yield "works on a day of leave"
    if any(a <= data["shifts"] and b in data["cannot_follow"][a - 1] for a, b in pairwise(row)):
        yield "a shift follows one that it may not"
    for shift, most in enumerate(data["most_shifts"][person], 1):
        if row.count(shift) > most:
            yield f"more than {most} of shift {shift}"
    minutes = sum(data["minutes"][shift - 1] for shift in row)
    if not data["least_minutes"][person] <= minutes <= data["most_minutes"][person]:
        yield f"works {minutes} minutes"
    runs = [(working, len(list(run))) for working, run in groupby(works)]
    if any(working and length > data["longest_work"][person] for working, length in runs):
        yield "too many days of work in a row"
    for working, length in runs[1:-1]:
        if length < data["shortest_work" if working else "shortest_rest"][person]:
            yield f"too few days {'of work' if working else 'off'} in a row"
    weekends = sum(works[sunday - 1] or works[sunday] for sunday in range(6, len(row), 7))
    if weekends > data["most_weekends"][person]:
        yield f"works {weekends} weekends"


def penalty(data: Mapping[str, Any], roster: Sequence[Sequence[int]]) -> int:
    total = 0
    for day, column in enumerate(zip(*roster, strict=True)):
        total += sum(data["wish"][person][day][shift - 1] for person, shift in enumerate(column))
        for shift, need in enumerate(data["need"][day]):
            surplus = column.count(shift + 1) - need
            total += abs(surplus) * data["over" if surplus > 0 else "under"][day][shift]
    return total
