"""Checkers: products, powers and divisors."""

import math

from pyslide.reference.catalog.common import Ints, compares


def remainder(q: int, d: int, r: int) -> bool:
    return q >= 0 and d > 0 and q % d == r


def divisible(q: int, d: int) -> bool:
    return remainder(q, d, 0)


def divisible_or(a: int, b: int) -> bool:
    return min(a, b) > 0 and 0 in (a % b, b % a)


def multiple(a: int, b: int, factor: int) -> bool:
    small, large = sorted((abs(a), abs(b)))
    return small > 0 and large == factor * small


def gcd(a: int, b: int, divisor: int) -> bool:
    return min(a, b) > 0 and divisor == math.gcd(a, b)


def power(base: int, exponent: int, result: int) -> bool:
    return min(base, exponent) >= 0 and result == math.prod([base] * exponent)


def product_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(math.prod(x), cmp, limit)


def sum_squares_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a**2 for a in x), cmp, limit)


def sum_cubes_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a**3 for a in x), cmp, limit)


def sum_powers4_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a**4 for a in x), cmp, limit)


def sum_powers5_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a**5 for a in x), cmp, limit)


def sum_powers6_ctr(x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a**6 for a in x), cmp, limit)


def element_product(index: int, entries: Ints, factor: int, result: int) -> bool:
    return factor >= 0 and (index, result) in enumerate((entry * factor for entry in entries), 1)
