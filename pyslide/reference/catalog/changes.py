"""Internal. Checkers: changes between neighbours."""

from collections.abc import Sequence
from itertools import pairwise

from pyslide.reference.catalog.common import Ints, Rows, compares, true_runs


def _changes(x: Ints, cmp: str) -> list[bool]:
    return [compares(a, cmp, b) for a, b in pairwise(x)]


def change(n: int, x: Ints, cmp: str) -> bool:
    return len(x) > n == sum(_changes(x, cmp))


def smooth(n: int, tolerance: int, x: Ints) -> bool:
    return len(x) > n == sum(abs(a - b) > tolerance for a, b in pairwise(x))


def circular_change(n: int, x: Ints, cmp: str) -> bool:
    return n == sum(_changes([*x, *x[:1]], cmp))


def cyclic_change(n: int, cycle_length: int, x: Ints, cmp: str) -> bool:
    return all(a < cycle_length for a in x) and cyclic_change_joker(n, cycle_length, x, cmp)


def cyclic_change_joker(n: int, cycle_length: int, x: Ints, cmp: str) -> bool:
    pairs = [(a, b) for a, b in pairwise(x) if max(a, b) < cycle_length]
    return len(x) > n == sum(compares((a + 1) % cycle_length, cmp, b) for a, b in pairs) and min(x) >= 0


def change_pair(n: int, x: Ints, y: Ints, cmp_x: str, cmp_y: str) -> bool:
    return len(x) > n == sum(a or b for a, b in zip(_changes(x, cmp_x), _changes(y, cmp_y), strict=True))


def change_vectors(n: int, rows: Rows, cmp: Sequence[str]) -> bool:
    return len(rows) > n == sum(any(map(compares, a, cmp, b)) for a, b in pairwise(rows))


def distance_change(n: int, x: Ints, y: Ints, cmp: str) -> bool:
    return len(x) > n == sum(a != b for a, b in zip(_changes(x, cmp), _changes(y, cmp), strict=True))


def longest_change(size: int, x: Ints, cmp: str) -> bool:
    return size == max((run + 1 for run in true_runs(_changes(x, cmp))), default=0)


def period_measures(x: Ints, cmp: str) -> list[int]:
    flags = _changes(x, cmp)
    changes = [run + 1 for run in true_runs(flags)]
    others = [run + 1 for run in true_runs(not flag for flag in flags)]
    sizes = [pick(periods, default=0) for periods in (changes, others) for pick in (min, max)]
    return [len(changes), len(others), *sizes, flags.count(True), flags.count(False)]


def change_continuity(
    a: int, b: int, c: int, d: int, e: int, f: int, g: int, h: int, x: Ints, cmp: str
) -> bool:
    return [a, b, c, d, e, f, g, h] == period_measures(x, cmp)
