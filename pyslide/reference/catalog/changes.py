"""Checkers: changes between neighbours."""

from collections.abc import Callable, Sequence
from itertools import pairwise, permutations

from pyslide.reference.catalog.common import Ints, Parts, Rows, compares, true_runs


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


def change_partition(n: int, x: Ints, p: Parts) -> bool:
    return n < len(x) and n == sum(not any(a in part and b in part for part in p) for a, b in pairwise(x))


def distance_between(n: int, x: Ints, y: Ints, cmp: str) -> bool:
    pairs = list(permutations(range(len(x)), 2))
    first, second = ({(j, k) for j, k in pairs if compares(z[j], cmp, z[k])} for z in (x, y))
    return n == len(first ^ second)


def _is_period(shift: int, length: int, alike: Callable[[int, int], bool]) -> bool:
    fitting = [s for s in range(1, length + 1) if all(map(alike, range(length), range(s, length)))]
    return fitting[:1] == [shift]


def period(shift: int, x: Ints, cmp: str) -> bool:
    return _is_period(shift, len(x), lambda j, k: compares(x[j], cmp, x[k]))


def period_except_0(shift: int, x: Ints, cmp: str) -> bool:
    return _is_period(shift, len(x), lambda j, k: 0 in (x[j], x[k]) or compares(x[j], cmp, x[k]))


def period_vectors(shift: int, rows: Rows, cmp: Sequence[str]) -> bool:
    return _is_period(shift, len(rows), lambda j, k: all(map(compares, rows[j], cmp, rows[k])))
