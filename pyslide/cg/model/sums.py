"""The normal form of a weighted sum: one term for each root, and no fixed term."""

from collections.abc import Sequence
from functools import cache

from pyslide.cg.model.variables import Values, Variables


def normal_form(
    variables: Variables, weights: Sequence[int], terms: Sequence[int]
) -> tuple[list[int], list[int], int]:
    """The weights, the variables and the constant. A term is a view only if it is not linear in its root."""
    constant = 0
    by_root: dict[int, list[tuple[int, int]]] = {}
    low, high, roots, values = variables.low, variables.high, variables.root, variables.values
    for weight, term in zip(weights, terms, strict=True):
        if low[term] == high[term]:
            constant += weight * low[term]
        elif weight:
            by_root.setdefault(roots[term], []).append((weight, term))
    new_weights, new_terms = [], []
    for root, parts in by_root.items():
        weight, term = parts[0]
        if len(parts) > 1 and not values[root]:
            weight = sum(part[0] for part in parts)
        elif len(parts) > 1:
            weight, term = 1, variables.view(root, _added(tuple((w, values[v]) for w, v in parts)))
        if term != root and (line := _line(values[root], values[term])):
            constant += weight * line[1]
            weight, term = weight * line[0], root
        if weight:
            new_weights.append(weight)
            new_terms.append(term)
    return new_weights, new_terms, constant


@cache
def _added(parts: tuple[tuple[int, Values], ...]) -> Values:
    return tuple(
        map(sum, zip(*([weight * value for value in values] for weight, values in parts), strict=True))
    )


@cache
def _line(xs: Values, ys: Values) -> tuple[int, int] | None:
    """The whole slope and the intercept that give ys from xs, if there are such."""
    slope = (ys[1] - ys[0]) // (xs[1] - xs[0])
    intercept = ys[0] - slope * xs[0]
    return (
        (slope, intercept) if all(y == slope * x + intercept for x, y in zip(xs, ys, strict=True)) else None
    )
