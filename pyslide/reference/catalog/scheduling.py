"""Checkers: scheduling."""

from collections import Counter
from itertools import permutations

from pyslide.reference.catalog.common import Ints, Rows, Sets, are_spans, components_of, running_at_each_time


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


def _ends(origin: Ints, duration: Ints) -> list[int]:
    return [a + b for a, b in zip(origin, duration, strict=True)]


def _meet_only_if_alike(origin: Ints, duration: Ints, feature: Ints) -> bool:
    together = running_at_each_time(origin, _ends(origin, duration))
    return min([0, *duration]) == 0 and all(len({feature[k] for k in tasks}) == 1 for tasks in together)


def disjunctive_or_same_start(origin: Ints, duration: Ints) -> bool:
    return _meet_only_if_alike(origin, duration, origin)


def disjunctive_or_same_end(origin: Ints, duration: Ints) -> bool:
    return _meet_only_if_alike(origin, duration, _ends(origin, duration))


def disjoint_tasks(
    origin1: Ints, duration1: Ints, end1: Ints, origin2: Ints, duration2: Ints, end2: Ints
) -> bool:
    origin, duration = [*origin1, *origin2], [*duration1, *duration2]
    sides = [1] * len(origin1) + [2] * len(origin2)
    return are_spans(origin, duration, [*end1, *end2]) and _meet_only_if_alike(origin, duration, sides)


def disj(start: Ints, duration: Ints, before: Sets, position: Ints) -> bool:
    earlier = [{j for j, other in enumerate(start, 1) if other < time} for time in start]
    ranked = earlier == list(map(set, before)) and list(map(len, earlier)) == list(position)
    return min([1, *duration]) == 1 and disjunctive(start, duration) and ranked


def calendar(
    machine: Ints, virtual: Ints, ireal: Ints, flagend: Ints, ids: Ints, low: Rows, up: Rows
) -> bool:
    idle = {
        m: {time for first, last in zip(firsts, lasts, strict=True) for time in range(first, last + 1)}
        for m, firsts, lasts in zip(ids, low, up, strict=True)
    }
    return all(
        m in idle and real - flag not in idle[m] and time == real - sum(t < real for t in idle[m])
        for m, time, real, flag in zip(machine, virtual, ireal, flagend, strict=True)
    )


def shift(min_break: int, max_range: int, origin: Ints, end: Ints) -> bool:
    tasks = range(len(origin))
    close = [
        (j, k) for j, k in permutations(tasks, 2) if max(origin[j] - end[k], origin[k] - end[j]) <= min_break
    ]
    return all(origin[k] < end[k] for k in tasks) and all(
        max(end[k] for k in group) - min(origin[k] for k in group) <= max_range
        for group in components_of(tasks, close)
    )


def track(ntrail: int, trail: Ints, origin: Ints, end: Ints) -> bool:
    ordered = all(a <= b for a, b in zip(origin, end, strict=True))
    return ordered and all(
        len({trail[k] for k in tasks}) == ntrail for tasks in running_at_each_time(origin, end)
    )


def sliding_time_window_from_start(size: int, limit: int, origin: Ints, duration: Ints, start: int) -> bool:
    busy = [time for span in map(range, origin, _ends(origin, duration)) for time in span]
    return min([0, *duration]) == 0 and sum(start <= time < start + size for time in busy) <= limit


def sliding_time_window(size: int, limit: int, origin: Ints, duration: Ints) -> bool:
    starts = range(min([0, *origin]) - size, max([0, *_ends(origin, duration)]) + 1)
    return all(sliding_time_window_from_start(size, limit, origin, duration, start) for start in starts)


def sliding_time_window_sum(size: int, limit: int, origin: Ints, end: Ints, npoint: Ints) -> bool:
    tasks = list(zip(origin, end, npoint, strict=True))
    return all(first <= last and points >= 0 for first, last, points in tasks) and all(
        sum(points for first, last, points in tasks if range(max(first, start), min(last, start + size)))
        <= limit
        for start in range(min([0, *origin]) - size, max([0, *end]) + 1)
    )
