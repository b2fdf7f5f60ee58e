"""Checkers: variants of cumulative."""

import math
from collections import Counter
from itertools import product

from pyslide.reference.catalog.common import (
    Ints,
    Rows,
    are_distinct,
    are_spans,
    compares,
    running_at_each_time,
)


def _running_on(m: int, machine: Ints, origin: Ints, end: Ints) -> list[list[int]]:
    on_it = ([k for k in tasks if machine[k] == m] for tasks in running_at_each_time(origin, end))
    return [tasks for tasks in on_it if tasks]


def cumulatives(
    machine: Ints, origin: Ints, duration: Ints, end: Ints, height: Ints, ids: Ints, capacity: Ints, cmp: str
) -> bool:
    kept = all(
        compares(sum(height[k] for k in tasks), cmp, limit)
        for m, limit in zip(ids, capacity, strict=True)
        for tasks in _running_on(m, machine, origin, end)
    )
    return set(machine) <= set(ids) and are_spans(origin, duration, end) and kept


def coloured_cumulative(origin: Ints, duration: Ints, end: Ints, colour: Ints, limit: int) -> bool:
    return coloured_cumulatives([1] * len(origin), origin, duration, end, colour, [1], [limit])


def coloured_cumulatives(
    machine: Ints, origin: Ints, duration: Ints, end: Ints, colour: Ints, ids: Ints, capacity: Ints
) -> bool:
    return are_spans(origin, duration, end) and all(
        len({colour[k] for k in tasks}) <= limit
        for m, limit in zip(ids, capacity, strict=True)
        for tasks in _running_on(m, machine, origin, end)
    )


def cumulative_product(origin: Ints, duration: Ints, end: Ints, height: Ints, limit: int) -> bool:
    kept = all(math.prod(height[k] for k in tasks) <= limit for tasks in running_at_each_time(origin, end))
    return are_spans(origin, duration, end) and min([1, *height]) == 1 and kept


def _loads(origin: Ints, end: Ints, height: Ints) -> list[int]:
    return [sum(height[k] for k in tasks) for tasks in running_at_each_time(origin, end)]


def cumulative_convex(points: Rows, height: Ints, limit: int) -> bool:
    loads = _loads([min(task) for task in points], [max(task) + 1 for task in points], height)
    return all(map(are_distinct, points)) and min([0, *height]) == 0 and max([0, *loads]) <= limit


def cumulative_two_d(
    start1: Ints, size1: Ints, last1: Ints, start2: Ints, size2: Ints, last2: Ints, height: Ints, limit: int
) -> bool:
    load: Counter[tuple[int, int]] = Counter()
    for k, units in enumerate(height):
        for point in product(range(start1[k], last1[k] + 1), range(start2[k], last2[k] + 1)):
            load[point] += units
    spans = are_spans([*start1, *start2], [*size1, *size2], [a + 1 for a in [*last1, *last2]])
    return spans and min([0, *height]) == 0 and max([0, *load.values()]) <= limit


def cumulative_with_level_of_priority(
    priority: Ints, origin: Ints, duration: Ints, end: Ints, height: Ints, ids: Ints, capacity: Ints
) -> bool:
    kept = all(
        sum(height[k] for k in tasks if priority[k] <= level) <= limit
        for level, limit in zip(ids, capacity, strict=True)
        for tasks in running_at_each_time(origin, end)
    )
    return are_spans(origin, duration, end) and min([0, *height]) == 0 and kept


def soft_cumulative(
    origin: Ints, duration: Ints, end: Ints, height: Ints, limit: int, level: int, surface: int
) -> bool:
    loads = _loads(origin, end, height)
    valid = are_spans(origin, duration, end) and min([0, *height]) == 0 and max([0, *loads]) <= limit
    return valid and surface == sum(load - level for load in loads if load > level)
