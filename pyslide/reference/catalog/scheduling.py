"""Internal. Checkers: scheduling."""

from collections import Counter

from pyslide.reference.catalog.common import Ints, are_spans


def cumulative(origin: Ints, duration: Ints, end: Ints, height: Ints, limit: int) -> bool:
    load: Counter[int] = Counter()
    for first, last, units in zip(origin, end, height, strict=True):
        for time in range(first, last):
            load[time] += units
    return (
        are_spans(origin, duration, end)
        and min(height, default=0) >= 0
        and max(load.values(), default=0) <= limit
    )


def cumulative_by_time(origin: Ints, duration: Ints, end: Ints, height: Ints, limit: int) -> bool:
    return cumulative(origin, duration, end, height, limit)


def disjunctive(origin: Ints, duration: Ints) -> bool:
    return cumulative(
        origin, duration, [a + b for a, b in zip(origin, duration, strict=True)], [1] * len(origin), 1
    )


def precedence(origin: Ints, duration: Ints) -> bool:
    times = [time for a, b in zip(origin, duration, strict=True) for time in (a, a + b)]
    return times == sorted(times)
