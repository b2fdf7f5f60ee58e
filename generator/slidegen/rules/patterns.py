"""States the rules of a cyclic sequence as patterns that must not occur, which Chuffed gets as clauses."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

MAX_CELLS = 200
"""Cells of all the patterns of one automaton. Each is a literal at every position."""


class Cell(NamedTuple):
    offset: int
    symbols: frozenset[int]
    inside: bool = True


Pattern = Sequence[Cell]


@dataclass(frozen=True)
class PatternTable:
    """As `slide_ring_avoids` takes it."""

    sets: Sequence[frozenset[int]]
    rows: Sequence[Sequence[int]]


def of_rows(rows: Sequence[Sequence[frozenset[int]]]) -> list[Pattern] | None:
    if sum(map(len, rows)) > MAX_CELLS:
        return None
    return [[Cell(at, cell) for at, cell in enumerate(row)] for row in rows]


def of_run(members: frozenset[int], low: int, high: int | None) -> list[Pattern] | None:
    """Holds for a cyclic sequence that is longer than any of them."""
    if max(low, high or 0) > MAX_CELLS:
        return None
    begins = [Cell(0, members, inside=False), Cell(1, members)]
    too_short: list[Pattern] = [[*begins, Cell(at, members, inside=False)] for at in range(2, low + 1)]
    return too_short if high is None else [*too_short, [Cell(at, members) for at in range(high + 1)]]


def tabulated(of_each_rule: Iterable[Sequence[Pattern] | None], values: int) -> PatternTable | None:
    """None unless every rule has patterns, and they are few."""
    patterns: list[Pattern] = []
    for own in of_each_rule:
        if own is None:
            return None
        patterns += own
    if not 0 < sum(map(len, patterns)) <= MAX_CELLS:
        return None
    everything = frozenset(range(values))
    sets: dict[frozenset[int], int] = {}
    width = 1 + max(pattern[-1].offset for pattern in patterns)
    rows = [[0] * width for _ in patterns]
    for row, pattern in zip(rows, patterns, strict=True):
        for offset, symbols, inside in pattern:
            # A set shares its Booleans with its complement, as work does with the day off.
            named = min(symbols, everything - symbols, key=lambda side: (len(side), sorted(side)))
            row[offset] = sets.setdefault(named, len(sets) + 1) * (1 if inside == (named == symbols) else -1)
    return PatternTable(list(sets), rows)
