"""Checkers: values that collections share."""

from itertools import combinations

from pyslide.reference.catalog.common import Ints, Parts, Rows, in_parts


def common(ncommon1: int, ncommon2: int, x: Ints, y: Ints) -> bool:
    return ncommon1 == sum(a in y for a in x) and ncommon2 == sum(b in x for b in y)


def common_interval(ncommon1: int, ncommon2: int, x: Ints, y: Ints, size: int) -> bool:
    return common(ncommon1, ncommon2, [a // size for a in x], [b // size for b in y])


def common_modulo(ncommon1: int, ncommon2: int, x: Ints, y: Ints, m: int) -> bool:
    return common(ncommon1, ncommon2, [a % m for a in x], [b % m for b in y])


def common_partition(ncommon1: int, ncommon2: int, x: Ints, y: Ints, p: Parts) -> bool:
    return common(ncommon1, ncommon2, in_parts(x, p), in_parts(y, p))


def nvalue_on_intersection(n: int, x: Ints, y: Ints) -> bool:
    return n == len(set(x) & set(y))


def disjoint(x: Ints, y: Ints) -> bool:
    return set(x).isdisjoint(y)


def alldifferent_on_intersection(x: Ints, y: Ints) -> bool:
    return all(x.count(a) == y.count(a) == 1 for a in x if a in y)


def same_intersection(x: Ints, y: Ints) -> bool:
    return all(x.count(a) == y.count(a) for a in x if a in y)


def uses(x: Ints, y: Ints) -> bool:
    return set(y) <= set(x)


def k_disjoint(groups: Rows) -> bool:
    return all(disjoint(x, y) for x, y in combinations(groups, 2))
