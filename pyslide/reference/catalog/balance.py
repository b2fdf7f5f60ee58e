"""Checkers: the most and the least frequent values."""

from collections import Counter
from itertools import count

from pyslide.reference.catalog.common import Ints, Parts, in_parts, spread_of


def max_nvalue(n: int, x: Ints) -> bool:
    return bool(x) and n == max(Counter(x).values())


def min_nvalue(n: int, x: Ints) -> bool:
    return bool(x) and n == min(Counter(x).values())


def balance(n: int, x: Ints) -> bool:
    return n == spread_of(Counter(x).values())


def balance_interval(n: int, x: Ints, size: int) -> bool:
    return balance(n, [a // size for a in x])


def balance_modulo(n: int, x: Ints, m: int) -> bool:
    return balance(n, [a % m for a in x])


def balance_partition(n: int, x: Ints, p: Parts) -> bool:
    return balance(n, in_parts(x, p))


def cardinality_atleast(n: int, x: Ints, values: Ints) -> bool:
    return n == min(map(x.count, values), default=len(x))


def cardinality_atmost(n: int, x: Ints, values: Ints) -> bool:
    return n == max(map(x.count, values), default=0)


def cardinality_atmost_partition(n: int, x: Ints, p: Parts) -> bool:
    return n == max(Counter(in_parts(x, p)).values(), default=0)


def _cluster_bottoms(x: Ints) -> list[int]:
    return [next(b for b in count(a, -1) if b - 1 not in x) for a in x]


def max_size_set_of_consecutive_var(n: int, x: Ints) -> bool:
    return max_nvalue(n, _cluster_bottoms(x))


def min_size_set_of_consecutive_var(n: int, x: Ints) -> bool:
    return min_nvalue(n, _cluster_bottoms(x))


def nset_of_consecutive_values(n: int, x: Ints) -> bool:
    return 1 <= n == len(set(_cluster_bottoms(x)))
