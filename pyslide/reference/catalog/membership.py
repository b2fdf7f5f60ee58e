"""Checkers: membership and sets."""

from collections.abc import Set

from pyslide.reference.catalog.common import Ints, Parts


def in_(a: int, values: Ints) -> bool:
    return a in values


def not_in(a: int, values: Ints) -> bool:
    return a not in values


def in_interval(a: int, low: int, up: int) -> bool:
    return low <= a <= up


def in_interval_reified(a: int, low: int, up: int, inside: int) -> bool:
    return inside == (low <= a <= up)


def in_intervals(a: int, low: Ints, up: Ints) -> bool:
    return any(first <= a <= last for first, last in zip(low, up, strict=True))


def domain(x: Ints, low: int, up: int) -> bool:
    return all(low <= a <= up for a in x)


def in_same_partition(a: int, b: int, p: Parts) -> bool:
    return any(a in part and b in part for part in p)


def in_set(a: int, s: Set[int]) -> bool:
    return a in s


def eq_set(s: Set[int], t: Set[int]) -> bool:
    return s == t


def link_set_to_booleans(s: Set[int], flag: Ints, val: Ints) -> bool:
    return list(flag) == [int(b in s) for b in val]
