"""Checkers: multisets."""

from collections import Counter
from itertools import pairwise

from pyslide.reference.catalog.common import Ints, Parts, Rows


def same(x: Ints, y: Ints) -> bool:
    return Counter(x) == Counter(y)


def used_by(x: Ints, y: Ints) -> bool:
    return Counter(x) >= Counter(y)


def k_same(rows: Rows) -> bool:
    return all(same(x, y) for x, y in pairwise(rows))


def k_used_by(groups: Rows) -> bool:
    return all(used_by(x, y) for x, y in pairwise(groups))


def k_alldifferent(groups: Rows) -> bool:
    return all(len(set(x)) == len(x) for x in groups)


def _per_part(x: Ints, p: Parts) -> list[int]:
    return [number for number, part in enumerate(p) for a in x if a in part]


def same_interval(x: Ints, y: Ints, size: int) -> bool:
    return same([a // size for a in x], [a // size for a in y])


def k_same_interval(rows: Rows, size: int) -> bool:
    return k_same([[a // size for a in x] for x in rows])


def used_by_interval(x: Ints, y: Ints, size: int) -> bool:
    return used_by([a // size for a in x], [a // size for a in y])


def k_used_by_interval(groups: Rows, size: int) -> bool:
    return k_used_by([[a // size for a in x] for x in groups])


def same_modulo(x: Ints, y: Ints, m: int) -> bool:
    return same([a % m for a in x], [a % m for a in y])


def k_same_modulo(rows: Rows, m: int) -> bool:
    return k_same([[a % m for a in x] for x in rows])


def used_by_modulo(x: Ints, y: Ints, m: int) -> bool:
    return used_by([a % m for a in x], [a % m for a in y])


def k_used_by_modulo(groups: Rows, m: int) -> bool:
    return k_used_by([[a % m for a in x] for x in groups])


def same_partition(x: Ints, y: Ints, p: Parts) -> bool:
    return same(_per_part(x, p), _per_part(y, p))


def k_same_partition(rows: Rows, p: Parts) -> bool:
    return k_same([_per_part(x, p) for x in rows])


def used_by_partition(x: Ints, y: Ints, p: Parts) -> bool:
    return used_by(_per_part(x, p), _per_part(y, p))


def k_used_by_partition(groups: Rows, p: Parts) -> bool:
    return k_used_by([_per_part(x, p) for x in groups])


def same_and_global_cardinality(x: Ints, y: Ints, val: Ints, noccurrence: Ints) -> bool:
    return same_and_global_cardinality_low_up(x, y, val, noccurrence, noccurrence)


def same_and_global_cardinality_low_up(x: Ints, y: Ints, val: Ints, omin: Ints, omax: Ints) -> bool:
    counted = all(low <= x.count(b) <= up for b, low, up in zip(val, omin, omax, strict=True))
    return same(x, y) and set(x) <= set(val) and counted


def correspondence(source: Ints, place: Ints, target: Ints) -> bool:
    return sorted(zip(place, source, strict=True)) == list(enumerate(target, 1))


def sort_permutation(source: Ints, place: Ints, target: Ints) -> bool:
    return correspondence(source, place, target) and list(target) == sorted(source)
