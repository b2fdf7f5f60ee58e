"""Checkers: slopes and climbs."""

from itertools import combinations, pairwise

from pyslide.reference.catalog.common import Ints


def max_increasing_slope(step: int, x: Ints) -> bool:
    return step == max((b - a for a, b in pairwise(x) if a < b), default=0)


def max_decreasing_slope(step: int, x: Ints) -> bool:
    return step == max((a - b for a, b in pairwise(x) if a > b), default=0)


def min_increasing_slope(step: int, x: Ints) -> bool:
    return step == min((b - a for a, b in pairwise(x) if a < b), default=0)


def min_decreasing_slope(step: int, x: Ints) -> bool:
    return step == min((a - b for a, b in pairwise(x) if a > b), default=0)


def longest_increasing_sequence(gain: int, x: Ints) -> bool:
    pieces = [list(x[j:k]) for j, k in combinations(range(len(x) + 1), 2)]
    return gain == max((piece[-1] - piece[0] for piece in pieces if piece == sorted(piece)), default=0)


def longest_decreasing_sequence(loss: int, x: Ints) -> bool:
    return longest_increasing_sequence(loss, [-a for a in x])
