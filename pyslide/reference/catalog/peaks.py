"""Internal. Checkers: peaks and valleys."""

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
