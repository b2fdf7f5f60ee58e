"""Checkers: sliding windows and sums."""

from itertools import accumulate

from pyslide.reference.catalog.common import Ints, compares, windows_of


def among_seq(low: int, up: int, seq: int, x: Ints, values: Ints) -> bool:
    return all(low <= sum(a in values for a in window) <= up for window in windows_of(x, seq))


def sliding_distribution(seq: int, x: Ints, val: Ints, omin: Ints, omax: Ints) -> bool:
    limits = list(zip(val, omin, omax, strict=True))
    return all(low <= window.count(b) <= up for window in windows_of(x, seq) for b, low, up in limits)


def sliding_sum(low: int, up: int, seq: int, x: Ints) -> bool:
    return all(low <= sum(window) <= up for window in windows_of(x, seq))


def relaxed_sliding_sum(atleast: int, atmost: int, low: int, up: int, seq: int, x: Ints) -> bool:
    return atleast <= sum(low <= sum(window) <= up for window in windows_of(x, seq)) <= atmost


def arith_sliding(x: Ints, cmp: str, value: int) -> bool:
    return all(compares(total, cmp, value) for total in accumulate(x))
