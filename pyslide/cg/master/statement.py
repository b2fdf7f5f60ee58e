"""Collects the master's constraints and extra variables, and says how each model variable reads in them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

from pyslide.cg.master.directions import Pressed
from pyslide.cg.model.variables import UNBOUNDED, Variables
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.rows.graph import Graph, view_values


@dataclass(slots=True)
class Expression:
    """A weighted sum of columns, plus a constant, with bounds on its value.

    The first columns are the labels of all rows: 1 where the row's path has the label. The extra variables
    follow.
    """

    columns: list[int]
    weights: list[int]
    constant: int
    low: int
    high: int


def number(value: int) -> Expression:
    return Expression([], [], value, value, value)


def total(terms: Iterable[tuple[int, Expression]]) -> Expression:
    result = number(0)
    for weight, part in terms:
        result.columns += part.columns
        result.weights += [weight * own for own in part.weights]
        result.constant += weight * part.constant
        result.low += weight * (part.low if weight > 0 else part.high)
        result.high += weight * (part.high if weight > 0 else part.low)
    return result


def negation(literal: Expression) -> Expression:
    return total([(1, number(1)), (-1, literal)])


class Statement:
    def __init__(self, variables: Variables, graphs: list[Graph], pressed: dict[int, Pressed]) -> None:
        self.variables = variables
        self.labels = 0
        self._carried: dict[int, tuple[int, Any]] = {}
        for graph in graphs:
            for layer in graph:
                self._carried |= {root: (self.labels, values) for root, values in layer.carried.items()}
                self.labels += layer.labels
            # The label that pads a row to the length of the longest.
            self.labels += 1
        self.extras: list[tuple[int, int, bool]] = []
        """The bounds of each extra variable, and whether it is whole."""
        self.constraints: list[tuple[Expression, int, int, int]] = []
        """Each with its two limits and its origin."""
        self.origin = -1
        self.stated: dict[int, Expression] = {}
        """The roots and views that no row carries."""
        self._choices: dict[int, list[Expression]] = {}
        self._sparse: dict[tuple[Any, ...], tuple[list[int], list[int], int]] = {}
        self._views: dict[int, dict[int, Pressed]] = {}
        for term, way in pressed.items():
            if (root := variables.root[term]) != term and root not in self._carried:
                self._views.setdefault(root, {})[term] = way

    def is_carried(self, variable: int) -> bool:
        return self.variables.root[variable] in self._carried

    def extra(self, low: int = 0, high: int = 1, whole: bool = True) -> Expression:
        self.extras.append((low, high, whole))
        return Expression([self.labels + len(self.extras) - 1], [1], 0, low, high)

    def require(self, expression: Expression, low: int = -UNBOUNDED, high: int = UNBOUNDED) -> None:
        self.constraints.append((expression, low, high, self.origin))

    def value(self, variable: int) -> Expression:
        variables = self.variables
        root, low, high = variables.root[variable], variables.low[variable], variables.high[variable]
        if low == high:
            return number(low)
        if root in self._carried:
            first, carried = self._carried[root]
            key = (carried.tobytes(), variables.values[root], variables.values[variable])
            if key not in self._sparse:
                values = view_values(variables, variable, carried).tolist()
                usual = Counter(values).most_common(1)[0][0] if low else 0
                labels = [label for label, value in enumerate(values) if value != usual]
                self._sparse[key] = labels, [values[label] - usual for label in labels], usual
            labels, weights, usual = self._sparse[key]
            return Expression([first + label for label in labels], weights, usual, low, high)
        if root not in self.stated:
            self._state_root(root)
        if variable not in self.stated:
            chosen = total(zip(variables.values[variable], self._choices_of(root), strict=True))
            self.stated[variable] = Expression(chosen.columns, chosen.weights, 0, low, high)
        return self.stated[variable]

    def indicator(self, variable: int, value: int) -> Expression:
        if not self.variables.values[variable]:
            raise Unsupported("it reads single values of a variable that has very many")
        return self.value(self.variables.indicator(variable, value))

    def _state_root(self, root: int) -> None:
        variables = self.variables
        views = self._views.get(root, {})
        if (
            views
            and not variables.has_holes(root)
            and all(self._fills_in_order(*view) for view in views.items())
        ):
            self._state_by_segments(root, list(views))
            return
        self.stated[root] = self.extra(variables.low[root], variables.high[root])
        if variables.has_holes(root):
            self._choices_of(root)

    def _fills_in_order(self, view: int, way: Pressed) -> bool:
        """Whether it is convex and wanted small, or concave and wanted large."""
        slopes = [after - before for before, after in pairwise(self.variables.values[view])]
        return way != Pressed.BOTH and slopes == sorted(slopes, reverse=way == Pressed.UP)

    def _state_by_segments(self, root: int, views: list[int]) -> None:
        """The root is a sum of variables, one for each stretch on which all its views are straight."""
        variables, terms = self.variables, [root, *views]
        slopes = zip(*([b - a for a, b in pairwise(variables.values[term])] for term in terms), strict=True)
        segments = [(slope, self.extra(0, len(list(steps))).columns[0]) for slope, steps in groupby(slopes)]
        for i, term in enumerate(terms):
            columns, weights = [column for _, column in segments], [slope[i] for slope, _ in segments]
            bounds = variables.low[term], variables.high[term]
            self.stated[term] = Expression(columns, weights, variables.values[term][0], *bounds)

    def _choices_of(self, root: int) -> list[Expression]:
        """A variable of 0 and 1 for each value of the root."""
        if root not in self._choices:
            values = self.variables.values[root]
            choices = self._choices[root] = [self.extra() for _ in values]
            self.require(total((1, choice) for choice in choices), 1, 1)
            self.require(total([*zip(values, choices, strict=True), (-1, self.stated[root])]), 0, 0)
        return self._choices[root]
