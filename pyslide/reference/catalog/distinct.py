"""Checkers: distinct and equal values."""

from itertools import combinations, pairwise

from pyslide.reference.catalog.common import Ints, Parts, are_distinct, part_of


def alldifferent(x: Ints) -> bool:
    return len(set(x)) == len(x)


def alldifferent_cst(x: Ints, cst: Ints) -> bool:
    return alldifferent([a + b for a, b in zip(x, cst, strict=True)])


def alldifferent_interval(x: Ints, size: int) -> bool:
    return alldifferent([a // size for a in x])


def alldifferent_modulo(x: Ints, m: int) -> bool:
    return alldifferent([a % m for a in x])


def alldifferent_partition(x: Ints, p: Parts) -> bool:
    return len({part_of(a, p) for a in x} - {None}) == len(x)


def alldifferent_same_value(n: int, x: Ints, y: Ints) -> bool:
    return alldifferent(x) and n == sum(a == b for a, b in zip(x, y, strict=True))


def alldifferent_except_0(x: Ints) -> bool:
    return alldifferent([a for a in x if a != 0])


def alldifferent_consecutive_values(x: Ints) -> bool:
    return alldifferent(x) and consecutive_values(x)


def permutation(x: Ints) -> bool:
    return set(x) == set(range(1, len(x) + 1))


def all_min_dist(distance: int, x: Ints) -> bool:
    return all(abs(a - b) >= distance for a, b in combinations(x, 2))


def consecutive_values(x: Ints) -> bool:
    return not x or max(x) - min(x) == len(set(x)) - 1


def multi_inter_distance(x: Ints, limit: int, distance: int) -> bool:
    return all(sum(start <= a < start + distance for a in x) <= limit for start in x)


def some_equal(x: Ints) -> bool:
    return not alldifferent(x)


def all_equal(x: Ints) -> bool:
    return len(set(x)) <= 1


def not_all_equal(x: Ints) -> bool:
    return len(set(x)) > 1


def golomb(x: Ints) -> bool:
    rising = all(0 <= a < b for a, b in pairwise(x)) and min(x, default=0) >= 0
    return rising and are_distinct(b - a for a, b in combinations(x, 2))


def size_max_starting_seq_alldifferent(size: int, x: Ints) -> bool:
    return size == max(k for k in range(len(x) + 1) if are_distinct(x[:k]))


def size_max_seq_alldifferent(size: int, x: Ints) -> bool:
    ends = combinations(range(len(x) + 1), 2)
    return size == max((k - j for j, k in ends if are_distinct(x[j:k])), default=0)


def weighted_partial_alldiff(x: Ints, undefined: int, val: Ints, weight: Ints, cost: int) -> bool:
    defined = [a for a in x if a != undefined]
    return set(x) <= set(val) and are_distinct(defined) and cost == sum(weight[val.index(a)] for a in defined)
