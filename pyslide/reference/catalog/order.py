"""Checkers: order and precedence."""

from collections.abc import Sequence, Set
from itertools import pairwise

from pyslide.reference.catalog.common import Ints, are_bits


def increasing(x: Ints) -> bool:
    return list(x) == sorted(x)


def strictly_increasing(x: Ints) -> bool:
    return list(x) == sorted(set(x))


def decreasing(x: Ints) -> bool:
    return increasing(x[::-1])


def strictly_decreasing(x: Ints) -> bool:
    return strictly_increasing(x[::-1])


def increasing_sum(x: Ints, total: int) -> bool:
    return increasing(x) and total == sum(x)


def increasing_nvalue(n: int, x: Ints) -> bool:
    return increasing(x) and n == len(set(x))


def increasing_global_cardinality(x: Ints, val: Ints, omin: Ints, omax: Ints) -> bool:
    return increasing(x) and all(low <= x.count(b) <= up for b, low, up in zip(val, omin, omax, strict=True))


def int_value_precede(s: int, t: int, x: Ints) -> bool:
    return t not in x or s in x[: x.index(t)]


def int_value_precede_chain(values: Ints, x: Ints) -> bool:
    return all(int_value_precede(s, t, x) for s, t in pairwise(values))


def set_value_precede(s: int, t: int, x: Sequence[Set[int]]) -> bool:
    return all(any(s in b and t not in b for b in x[:k]) for k, a in enumerate(x) if t in a and s not in a)


def sort(x: Ints, y: Ints) -> bool:
    return list(y) == sorted(x)


def increasing_nvalue_chain(n: int, joined: Ints, x: Ints) -> bool:
    cuts = [k for k, bit in enumerate(joined) if k == 0 or bit == 0]
    blocks = [list(x[j:k]) for j, k in pairwise([*cuts, len(x)])]
    rising = all(block == sorted(block) for block in blocks)
    return are_bits(joined) and rising and n == sum(len(set(block)) for block in blocks)
