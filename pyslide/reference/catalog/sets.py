"""Checkers: set variables."""

from collections.abc import Callable
from itertools import combinations

from pyslide.reference.catalog.common import Ints, Sets, are_distinct, compares

Members = frozenset[int]


def alldifferent_between_sets(x: Sets) -> bool:
    return are_distinct(x)


def atmost1(x: Sets, size: Ints) -> bool:
    return list(map(len, x)) == list(size) and all(len(s & t) <= 1 for s, t in combinations(x, 2))


def sum_free(s: Members) -> bool:
    return s.isdisjoint(a + b for a in s for b in s)


def sum_set(s: Members, val: Ints, coef: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(c for b, c in zip(val, coef, strict=True) if b in s), cmp, limit)


def roots(s: Members, t: Members, x: Ints) -> bool:
    return s == {k for k, a in enumerate(x, 1) if a in t}


def inverse_set(x_index: Ints, x: Sets, y_index: Ints, y: Sets) -> bool:
    forward = {(j, k) for j, members in zip(x_index, x, strict=True) for k in members}
    return forward == {(j, k) for k, members in zip(y_index, y, strict=True) for j in members}


def symmetric_gcc(idvar: Ints, x: Sets, x_nocc: Ints, idval: Ints, y: Sets, y_nocc: Ints) -> bool:
    return symmetric_cardinality(idvar, x, x_nocc, x_nocc, idval, y, y_nocc, y_nocc)


def symmetric_cardinality(
    idvar: Ints, x: Sets, x_low: Ints, x_up: Ints, idval: Ints, y: Sets, y_low: Ints, y_up: Ints
) -> bool:
    limited = zip([*x, *y], [*x_low, *y_low], [*x_up, *y_up], strict=True)
    return inverse_set(idvar, x, idval, y) and all(low <= len(s) <= up for s, low, up in limited)


def _on_chosen(s: Members, x: Ints, holds: Callable[[Ints], bool]) -> bool:
    return all(1 <= k <= len(x) for k in s) and holds([x[k - 1] for k in s])


def open_among(s: Members, n: int, x: Ints, values: Ints) -> bool:
    return _on_chosen(s, x, lambda chosen: n == sum(a in values for a in chosen))


def open_atleast(s: Members, n: int, x: Ints, value: int) -> bool:
    return _on_chosen(s, x, lambda chosen: chosen.count(value) >= n)


def open_atmost(s: Members, n: int, x: Ints, value: int) -> bool:
    return _on_chosen(s, x, lambda chosen: chosen.count(value) <= n)


def open_global_cardinality(s: Members, x: Ints, val: Ints, noccurrence: Ints) -> bool:
    return _on_chosen(s, x, lambda chosen: list(map(chosen.count, val)) == list(noccurrence))


def open_global_cardinality_low_up(s: Members, x: Ints, val: Ints, omin: Ints, omax: Ints) -> bool:
    return _on_chosen(
        s, x, lambda chosen: all(omin[k] <= chosen.count(b) <= omax[k] for k, b in enumerate(val))
    )


def open_alldifferent(s: Members, x: Ints) -> bool:
    return _on_chosen(s, x, are_distinct)
