"""Internal. What the sliding constraints mean, on sequences of plain values."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby, pairwise

Window = tuple[int, ...]


def windows(x: Sequence[int], k: int, step: int = 1, *, circular: bool = False) -> list[Window]:
    starts = range(0, len(x) if circular else len(x) - k + 1, step)
    return [tuple(x[(start + j) % len(x)] for j in range(k)) for start in starts]


def column_windows(rows: Sequence[Sequence[int]], k: int) -> list[Window]:
    columns = list(zip(*rows, strict=True))
    width = k // len(rows)
    return [sum(columns[start : start + width], ()) for start in range(len(columns) - width + 1)]


def sums_within(low: int, up: int, k: int, x: Sequence[int]) -> bool:
    return all(low <= sum(window) <= up for window in windows(x, k))


def runs(x: Iterable[int]) -> list[tuple[int, int]]:
    return [(value, len(list(group))) for value, group in groupby(x)]


def ring_runs(x: Sequence[int]) -> list[tuple[int, int]]:
    start = next((i for i in range(len(x)) if x[i] != x[i - 1]), 0)
    return runs([*x[start:], *x[:start]])


def stretch(
    x: Sequence[int],
    limits: Mapping[int, tuple[int, int]],
    changes: Collection[Window] | None,
    ends: str,
) -> bool:
    """`ends` is "closed", "open" or "circular"."""
    found = ring_runs(x) if ends == "circular" else runs(x)
    for place, (value, length) in enumerate(found):
        if value not in limits:
            return False
        shortest, longest = limits[value]
        excused = ends == "open" and place in (0, len(found) - 1)
        if length > longest or (length < shortest and not excused):
            return False
    neighbours = pairwise([*x, *x[:1]] if ends == "circular" else x)
    return changes is None or all(a == b or (a, b) in changes for a, b in neighbours)
