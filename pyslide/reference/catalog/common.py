"""What the checkers share."""

import operator
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby
from typing import TypeVar

Ints = Sequence[int]
Rows = Sequence[Ints]
Parts = Sequence[Collection[int]]
Sets = Sequence[frozenset[int]]
_T = TypeVar("_T")

MININT, MAXINT = -1_000_000, 1_000_000
COMPARISONS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def compares(a: int, cmp: str, b: int) -> bool:
    return bool(COMPARISONS[cmp](a, b))


def runs_of(x: Iterable[_T]) -> list[tuple[_T, int]]:
    return [(value, len(list(run))) for value, run in groupby(x)]


def true_runs(flags: Iterable[bool]) -> list[int]:
    return [size for flag, size in runs_of(flags) if flag]


def windows_of(x: Ints, size: int) -> list[Ints]:
    return [x[start : start + size] for start in range(len(x) - size + 1)]


def part_of(value: int, parts: Parts) -> int | None:
    return next((number for number, part in enumerate(parts) if value in part), None)


def are_bits(x: Iterable[int]) -> bool:
    return set(x) <= {0, 1}


def are_spans(starts: Ints, sizes: Ints, ends: Ints) -> bool:
    return all(start <= end == start + size for start, size, end in zip(starts, sizes, ends, strict=True))


def in_parts(x: Ints, parts: Parts) -> list[int]:
    """The part of each entry that has one."""
    return [number for a in x if (number := part_of(a, parts)) is not None]


def are_distinct(items: Iterable[object]) -> bool:
    listed = list(items)
    return len(set(listed)) == len(listed)


def running_at_each_time(starts: Ints, ends: Ints) -> list[list[int]]:
    """For each time at which some task runs, the positions of those that do."""
    running: dict[int, list[int]] = {}
    for task, span in enumerate(map(range, starts, ends)):
        for time in span:
            running.setdefault(time, []).append(task)
    return list(running.values())


def reached_from(source: int, arcs: Collection[tuple[int, int]]) -> set[int]:
    reached = {source}
    while further := {head for tail, head in arcs if tail in reached} - reached:
        reached |= further
    return reached


def components_of(nodes: Iterable[int], arcs: Collection[tuple[int, int]]) -> set[frozenset[int]]:
    edges = {*arcs, *((head, tail) for tail, head in arcs)}
    return {frozenset(reached_from(node, edges)) for node in nodes}


def spread_of(sizes: Iterable[int]) -> int:
    listed = list(sizes)
    return max(listed, default=0) - min(listed, default=0)
