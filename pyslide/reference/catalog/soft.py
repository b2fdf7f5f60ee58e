"""Checkers: soft constraints."""

from collections import Counter
from itertools import combinations, permutations

from pyslide.reference.catalog.common import Ints, Parts, in_parts


def soft_alldifferent_ctr(cost: int, x: Ints) -> bool:
    return sum(a == b for a, b in combinations(x, 2)) <= cost


def soft_alldifferent_var(cost: int, x: Ints) -> bool:
    return sum(a in x[:k] for k, a in enumerate(x)) <= cost


def _changes_to_equal(x: Ints) -> int:
    return min((sum(a != b for a in x) for b in x), default=0)


def soft_all_equal_min_var(cost: int, x: Ints) -> bool:
    return _changes_to_equal(x) <= cost


def soft_all_equal_max_var(cost: int, x: Ints) -> bool:
    return 0 <= cost <= _changes_to_equal(x)


def soft_all_equal_min_ctr(n: int, x: Ints) -> bool:
    return sum(a == b for a, b in permutations(x, 2)) >= n


def soft_used_by_var(cost: int, x: Ints, y: Ints) -> bool:
    return cost == (Counter(y) - Counter(x)).total()


def soft_same_var(cost: int, x: Ints, y: Ints) -> bool:
    """One change can remove a surplus on each side."""
    return cost == max((Counter(x) - Counter(y)).total(), (Counter(y) - Counter(x)).total())


def soft_used_by_interval_var(cost: int, x: Ints, y: Ints, size: int) -> bool:
    return soft_used_by_var(cost, [a // size for a in x], [b // size for b in y])


def soft_used_by_modulo_var(cost: int, x: Ints, y: Ints, m: int) -> bool:
    return soft_used_by_var(cost, [a % m for a in x], [b % m for b in y])


def soft_used_by_partition_var(cost: int, x: Ints, y: Ints, p: Parts) -> bool:
    return soft_used_by_var(cost, in_parts(x, p), in_parts(y, p))


def soft_same_interval_var(cost: int, x: Ints, y: Ints, size: int) -> bool:
    return soft_same_var(cost, [a // size for a in x], [b // size for b in y])


def soft_same_modulo_var(cost: int, x: Ints, y: Ints, m: int) -> bool:
    return soft_same_var(cost, [a % m for a in x], [b % m for b in y])


def soft_same_partition_var(cost: int, x: Ints, y: Ints, p: Parts) -> bool:
    return soft_same_var(cost, in_parts(x, p), in_parts(y, p))
