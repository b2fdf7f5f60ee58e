"""Internal. Checkers: comparisons and arithmetic."""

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
