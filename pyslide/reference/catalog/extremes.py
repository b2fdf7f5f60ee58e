"""Checkers: least and greatest values."""

from pyslide.reference.catalog.common import Ints, are_bits


def maximum(m: int, x: Ints) -> bool:
    return m == max(x)


def minimum(m: int, x: Ints) -> bool:
    return m == min(x)


def minimum_except_0(m: int, x: Ints, otherwise: int) -> bool:
    return all(0 <= a <= otherwise for a in x) and m == min((a for a in x if a), default=otherwise)


def minimum_greater_than(m: int, floor: int, x: Ints) -> bool:
    return m == min((a for a in x if a > floor), default=None)


def open_maximum(m: int, x: Ints, present: Ints) -> bool:
    return are_bits(present) and m == max((a for a, b in zip(x, present, strict=True) if b), default=None)


def open_minimum(m: int, x: Ints, present: Ints) -> bool:
    return are_bits(present) and m == min((a for a, b in zip(x, present, strict=True) if b), default=None)


def between_min_max(value: int, x: Ints) -> bool:
    return bool(x) and min(x) <= value <= max(x)


def max_index(position: int, index: Ints, x: Ints) -> bool:
    return (position, max(x)) in zip(index, x, strict=True)


def min_index(position: int, index: Ints, x: Ints) -> bool:
    return (position, min(x)) in zip(index, x, strict=True)


def min_n(m: int, rank: int, x: Ints) -> bool:
    return m in x and len({a for a in x if a < m}) == rank


def max_n(m: int, rank: int, x: Ints) -> bool:
    return m in x and len({a for a in x if a > m}) == rank


def maximum_modulo(value: int, x: Ints, m: int) -> bool:
    return value in x and all(a % m <= value % m for a in x)


def minimum_modulo(value: int, x: Ints, m: int) -> bool:
    return value in x and all(a % m >= value % m for a in x)


def nvisible_from_start(n: int, x: Ints) -> bool:
    return n == sum(all(b < a for b in x[:k]) for k, a in enumerate(x))


def nvisible_from_end(n: int, x: Ints) -> bool:
    return n == sum(all(b < a for b in x[k:]) for k, a in enumerate(x, 1))
