"""Checkers: peaks and valleys."""

import re
from functools import cache
from itertools import pairwise

from pyslide.reference.catalog.common import MAXINT, MININT, Ints, runs_of, windows_of


def _peaks(x: Ints) -> list[int]:
    return [b for a, b, c in windows_of([value for value, _ in runs_of(x)], 3) if a < b > c]


def _valleys(x: Ints) -> list[int]:
    return [-height for height in _peaks([-a for a in x])]


def peak(n: int, x: Ints) -> bool:
    return n == len(_peaks(x))


def valley(n: int, x: Ints) -> bool:
    return n == len(_valleys(x))


def inflexion(n: int, x: Ints) -> bool:
    return n == len(_peaks(x) + _valleys(x))


def highest_peak(height: int, x: Ints) -> bool:
    return height == max(_peaks(x), default=MININT)


def deepest_valley(depth: int, x: Ints) -> bool:
    return depth == min(_valleys(x), default=MAXINT)


def no_peak(x: Ints) -> bool:
    return not _peaks(x)


def no_valley(x: Ints) -> bool:
    return not _valleys(x)


def all_equal_peak(x: Ints) -> bool:
    return len(set(_peaks(x))) <= 1


def all_equal_valley(x: Ints) -> bool:
    return len(set(_valleys(x))) <= 1


def increasing_peak(x: Ints) -> bool:
    return _peaks(x) == sorted(_peaks(x))


def increasing_valley(x: Ints) -> bool:
    return _valleys(x) == sorted(_valleys(x))


def decreasing_peak(x: Ints) -> bool:
    return _peaks(x) == sorted(_peaks(x), reverse=True)


def decreasing_valley(x: Ints) -> bool:
    return _valleys(x) == sorted(_valleys(x), reverse=True)


def all_equal_peak_max(x: Ints) -> bool:
    return all(height == max(x) for height in _peaks(x))


def all_equal_valley_min(x: Ints) -> bool:
    return all(depth == min(x) for depth in _valleys(x))


def _steps(x: Ints) -> str:
    return "".join("<" if a < b else ">" if a > b else "=" for a, b in pairwise(x))


def min_width_peak(width: int, x: Ints) -> bool:
    return width == min((len(found) - 1 for found in re.findall("<[<=]*[>=]*>", _steps(x))), default=0)


def min_width_valley(width: int, x: Ints) -> bool:
    return width == min((len(found) - 1 for found in re.findall(">[>=]*[<=]*<", _steps(x))), default=0)


def min_dist_between_inflexion(distance: int, x: Ints) -> bool:
    slopes = [(k, step) for k, step in enumerate(_steps(x)) if step != "="]
    turns = [k for (_, before), (k, step) in pairwise(slopes) if step != before]
    return distance >= min((k - j for j, k in pairwise(turns)), default=len(x))


def _zigzags(x: Ints, tolerance: int, sign: int) -> int:
    """The most steps in a subsequence that goes up and down by more than tolerance, first as sign says."""

    @cache
    def after(j: int, sign: int) -> int:
        onward = [k for k in range(j + 1, len(x)) if sign * (x[k] - x[j]) > tolerance]
        return max((1 + after(k, -sign) for k in onward), default=0)

    return max((after(j, sign) for j in range(len(x))), default=0)


def big_peak(n: int, x: Ints, tolerance: int) -> bool:
    return n == _zigzags(x, tolerance, 1) // 2


def big_valley(n: int, x: Ints, tolerance: int) -> bool:
    return n == _zigzags(x, tolerance, -1) // 2
