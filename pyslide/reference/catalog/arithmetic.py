"""Checkers: comparisons and arithmetic."""

from itertools import pairwise

from pyslide.reference.catalog.common import Ints, compares


def eq(a: int, b: int) -> bool:
    return a == b


def neq(a: int, b: int) -> bool:
    return a != b


def lt(a: int, b: int) -> bool:
    return a < b


def leq(a: int, b: int) -> bool:
    return a <= b


def gt(a: int, b: int) -> bool:
    return a > b


def geq(a: int, b: int) -> bool:
    return a >= b


def eq_cst(a: int, b: int, cst: int) -> bool:
    return a - b == cst


def neq_cst(a: int, b: int, cst: int) -> bool:
    return a - b != cst


def leq_cst(a: int, b: int, cst: int) -> bool:
    return a - b <= cst


def geq_cst(a: int, b: int, cst: int) -> bool:
    return a - b >= cst


def sum_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(x), cmp, limit)


def abs_value(size: int, a: int) -> bool:
    return size == abs(a)


def same_sign(a: int, b: int) -> bool:
    return a * b >= 0


def opposite_sign(a: int, b: int) -> bool:
    return a * b <= 0


def arith(x: Ints, cmp: str, value: int) -> bool:
    return all(compares(a, cmp, value) for a in x)


def arith_or(x: Ints, y: Ints, cmp: str, value: int) -> bool:
    return all(any(compares(a, cmp, value) for a in pair) for pair in zip(x, y, strict=True))


def distance(a: int, b: int, gap: int) -> bool:
    return gap == abs(a - b)


def sign_of(sign: int, a: int) -> bool:
    return sign == (a // abs(a) if a else 0)


def zero_or_not_zero(a: int, b: int) -> bool:
    return a == b == 0 or a * b != 0


def scalar_product(coeff: Ints, x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(c * a for c, a in zip(coeff, x, strict=True)), cmp, limit)


def range_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(len(range(min(x), max(x) + 1)), cmp, limit)


def sum_of_increments(x: Ints, limit: int) -> bool:
    return min(x, default=0) >= 0 and sum(b - a for a, b in pairwise([0, *x]) if a < b) <= limit


def compare_and_count(x: Ints, y: Ints, cmp: str, cmp_count: str, limit: int) -> bool:
    return limit >= 0 and compares(
        sum(compares(a, cmp, b) for a, b in zip(x, y, strict=True)), cmp_count, limit
    )
