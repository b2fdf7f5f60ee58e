"""Checkers: Boolean gates."""

from pyslide.reference.catalog.common import Ints, are_bits


def clause_or(positive: Ints, negative: Ints, result: int) -> bool:
    return are_bits([*positive, *negative]) and result == (any(positive) or not all(negative))


def clause_and(positive: Ints, negative: Ints, result: int) -> bool:
    return are_bits([*positive, *negative]) and result == (all(positive) and not any(negative))


def or_(result: int, x: Ints) -> bool:
    return are_bits(x) and result == any(x)


def nor(result: int, x: Ints) -> bool:
    return are_bits(x) and result == (not any(x))


def and_(result: int, x: Ints) -> bool:
    return are_bits(x) and result == all(x)


def nand(result: int, x: Ints) -> bool:
    return are_bits(x) and result == (not all(x))


def imply(result: int, x: Ints) -> bool:
    return are_bits(x) and result == (list(x) != [1, 0])


def xor(result: int, x: Ints) -> bool:
    return are_bits(x) and result == (sum(x) == 1)


def equivalent(result: int, x: Ints) -> bool:
    return are_bits(x) and result == (sum(x) != 1)
