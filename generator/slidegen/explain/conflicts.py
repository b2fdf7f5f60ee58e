"""Finds a smallest set of demands that cannot be met together."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from typing import TypeVar

from slidegen.errors import TooLargeError

Demand = TypeVar("Demand", bound=Hashable)
_MAX_BRANCHES = 200_000


def smallest_conflict(
    demands: Sequence[Demand], attempt: Callable[[Sequence[Demand]], set[Demand] | None]
) -> tuple[list[Demand], bool]:
    """Some of the demands, which as a whole conflict; and whether no fewer do.

    `attempt` tries to meet some demands. It returns all that its answer meets, or None if they conflict, and
    raises `TooLargeError` when its budget is spent.

    Dropping demands while the rest still conflict gives a first answer. A conflict must hold one of the
    demands that any sequence misses. So a smallest set that hits all such misses found so far is either a
    smallest conflict, or yields a new miss.
    """
    best = list(demands)
    with suppress(TooLargeError):
        chunk = len(best)
        while chunk > 1:
            chunk = (chunk + 1) // 2
            for dropped in [set(best[at : at + chunk]) for at in reversed(range(0, len(best), chunk))]:
                if attempt(rest := [demand for demand in best if demand not in dropped]) is None:
                    best = rest
        misses: list[list[Demand]] = []
        size = 0
        while size < len(best):
            if (candidate := _hitting_set(misses, size, [_MAX_BRANCHES])) is None:
                size += 1
            elif (met := attempt(candidate)) is None:
                best = [demand for demand in demands if demand in candidate]
            else:
                for demand in demands:
                    if demand not in met:
                        met = attempt([other for other in demands if other in met or other == demand]) or met
                misses.append([demand for demand in demands if demand not in met])
        return best, True
    return best, False


def _hitting_set(
    sets: Sequence[Sequence[Demand]], size: int, branches_left: list[int]
) -> list[Demand] | None:
    """At most `size` members, of which each set holds one."""
    if not sets:
        return []
    branches_left[0] -= 1
    if branches_left[0] < 0:
        raise TooLargeError("the search is past its budget")
    for member in min(sets, key=len) if size else ():
        if (
            rest := _hitting_set([one for one in sets if member not in one], size - 1, branches_left)
        ) is not None:
            return [member, *rest]
        sets = [[other for other in one if other != member] for one in sets]
    return None
