"""A model as rows and a master, in the arrays that the search works on."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from pyslide.cg.arrays import Columns, Flags, Floats, Integers, classes, starts_of
from pyslide.cg.master.directions import pressures
from pyslide.cg.master.linearising import linearise, weighted
from pyslide.cg.master.statement import Expression, Statement
from pyslide.cg.model.constraints import Constraint, Model
from pyslide.cg.model.variables import Variables, is_finite
from pyslide.cg.outcomes import Infeasible, Unsupported
from pyslide.cg.rows.counters import ScaledSum
from pyslide.cg.rows.folding import FoldedRow
from pyslide.cg.rows.graph import Graph

_LARGEST_WEIGHT = 10**7


@dataclass(frozen=True)
class Labels:
    """The labels of all rows, numbered row by row and layer by layer."""

    starts: Integers
    """Where each row's begin. A row's last label pads it, and means nothing."""
    row: Integers
    day: Integers
    cell: Integers
    """A number for the pair of row and layer."""
    choice: Integers
    """A number for the pair of cell and value."""
    value: Integers
    cost: Floats
    entries: Columns
    """What each adds to the master's constraints."""

    def uses(self, paths: Integers) -> Floats:
        """How many of the paths have each label."""
        return np.bincount(paths.ravel(), minlength=len(self.row)).astype(np.float64)


@dataclass(frozen=True)
class Extras:
    """The variables of the master that belong to no row."""

    low: Floats
    high: Floats
    whole: Flags
    cost: Floats
    entries: Columns

    @property
    def shared(self) -> Flags:
        """Those that are in more than one constraint."""
        return np.diff(self.entries.starts) > 1


@dataclass(frozen=True)
class Resources:
    """The sums that are not in the rows' graphs, each as an upper limit. A row with fewer has spare ones of
    0."""

    amount: Integers
    """By label and resource; never negative."""
    limit: Integers
    """By row and resource."""
    scale: Floats
    """By row and resource: one more than the sum of its squared amounts."""


class Solution(NamedTuple):
    cost: int
    paths: Integers
    """A label by row and layer."""
    extras: Floats


@dataclass(frozen=True)
class Decomposition:
    cells: list[list[int]]
    """The variables of each row, by layer."""
    depth: int
    """The number of layers in the longest row."""
    labels: Labels
    resources: Resources
    extras: Extras
    low: Floats
    high: Floats
    """The limits of the master's constraints."""
    origin: Integers
    offset: int
    worst: float
    """No solution may cost more."""
    twin: Integers
    """For each row, the first that cannot be told from it."""
    stated: dict[int, Expression]
    """The roots that no row carries."""

    def rows_of(self, paths: Integers) -> Integers:
        return self.labels.row[paths[:, 0]] if paths.size else np.zeros(0, np.int64)

    def moved(self, paths: Integers, rows: Integers) -> Integers:
        """The same schedules, for twins of their rows."""
        return paths + (self.labels.starts[rows] - self.labels.starts[self.rows_of(paths)])[:, None]

    def decisions(self, solution: Solution) -> dict[int, int]:
        """The values of the cells and of the master's roots."""
        values = self.labels.value[solution.paths].tolist()
        chosen = {
            cell: value
            for row in zip(self.cells, values, strict=True)
            for cell, value in zip(*row, strict=False)
        }
        extras, first = np.rint(solution.extras).astype(np.int64).tolist(), len(self.labels.row)
        for root, sum_ in self.stated.items():
            terms = zip(sum_.columns, sum_.weights, strict=True)
            chosen[root] = sum_.constant + sum(weight * extras[column - first] for column, weight in terms)
        return chosen


def decompose(
    model: Model, rows: list[FoldedRow], days: list[list[int]], joining: list[Constraint]
) -> Decomposition:
    variables, graphs = model.variables, [row.graph for row in rows]
    outside = {*joining, *(constraint for row in rows for constraint in row.left)}
    constraints = [constraint for constraint in model.constraints if constraint in outside]
    pressed = pressures(variables, constraints, model.objective)
    statement = Statement(variables, graphs, pressed)
    objective = weighted(statement, model.objective.weights, model.objective.variables)
    for constraint in constraints:
        linearise(statement, constraint, pressed)

    first, width = statement.labels, statement.labels + len(statement.extras)
    sums = [expression for expression, *_ in statement.constraints]
    row = np.repeat(np.arange(len(sums)), [len(sum_.columns) for sum_ in sums])
    column = np.array([column for sum_ in sums for column in sum_.columns], np.int64)
    weight = np.array([weight for sum_ in sums for weight in sum_.weights], np.float64)
    cost = np.bincount(np.array(objective.columns, np.int64), objective.weights, width).astype(np.float64)
    if np.abs(weight).max(initial=0) > _LARGEST_WEIGHT or np.abs(cost).max(initial=0) > 100 * _LARGEST_WEIGHT:
        raise Unsupported("its weights are too large for floating point")
    own = column < first
    labels = _labels(graphs, days, cost[:first], Columns.of(row[own], column[own], weight[own], first))
    extras = Extras(
        _floats([low for low, _, _ in statement.extras]),
        _floats([high for _, high, _ in statement.extras]),
        np.array([whole for _, _, whole in statement.extras], bool),
        cost[first:],
        Columns.of(row[~own], column[~own] - first, weight[~own], width - first),
    )
    resources = _resources(variables, rows, labels)
    return Decomposition(
        [[layer.cell for layer in graph] for graph in graphs],
        max(map(len, graphs), default=0),
        labels,
        resources,
        extras,
        low=_floats([low - sum_.constant for sum_, low, _, _ in statement.constraints]),
        high=_floats([high - sum_.constant for sum_, _, high, _ in statement.constraints]),
        origin=np.array([origin for *_, origin in statement.constraints], np.int64),
        offset=model.offset + objective.constant,
        worst=float(_floats([min(model.objective.high, objective.high) + model.offset])[0]),
        twin=_twins(graphs, labels),
        stated={root: sum_ for root, sum_ in statement.stated.items() if variables.root[root] == root},
    )


def _floats(bounds: list[int]) -> Floats:
    return np.array(
        [bound if is_finite(bound) else np.inf if bound > 0 else -np.inf for bound in bounds], float
    )


def _labels(graphs: list[Graph], days: list[list[int]], cost: Floats, entries: Columns) -> Labels:
    cells = [
        (row, days[row][min(t, len(graph) - 1)], values)
        for row, graph in enumerate(graphs)
        for t, values in enumerate([*(layer.carried[layer.cell] for layer in graph), np.zeros(1, np.int64)])
    ]
    cell = np.repeat(np.arange(len(cells)), [len(values) for _, _, values in cells])
    row = np.array([row for row, _, _ in cells], np.int64)[cell]
    day = np.array([day for _, day, _ in cells], np.int64)[cell]
    value = np.concatenate([np.zeros(0, np.int64), *(values for _, _, values in cells)])
    starts = starts_of(np.bincount(row, minlength=len(graphs)))
    return Labels(starts, row, day, cell, classes([cell, value], len(cell))[1], value, cost, entries)


def _resources(variables: Variables, rows: list[FoldedRow], labels: Labels) -> Resources:
    sides = [[ScaledSum(row.graph, variables, linear) for linear in row.resources] for row in rows]
    amount = np.zeros((len(labels.row), max(map(len, sides), default=0)), np.int64)
    limit = np.zeros((len(rows), amount.shape[1]), np.int64)
    scale = np.ones(limit.shape)
    for number, row in enumerate(rows):
        starts = labels.starts[number] + starts_of(np.array([layer.labels for layer in row.graph]))
        for resource, scaled in enumerate(sides[number]):
            if scaled.high < 0:
                raise Infeasible
            limit[number, resource] = scaled.high
            for t, amounts in scaled.amounts.items():
                amount[starts[t] : starts[t + 1], resource] = amounts
        scale[number] += np.square(amount[starts[0] : starts[-1]], dtype=float).sum(0)
    return Resources(amount, limit, scale)


def _twins(graphs: list[Graph], labels: Labels) -> Integers:
    """Rows that were built as one share their arrays, and have the same resources."""
    entries, first_of = labels.entries, dict[tuple[Any, ...], int]()
    twins = []
    for row, graph in enumerate(graphs):
        start, end = labels.starts[row : row + 2]
        own = slice(entries.starts[start], entries.starts[end])
        parts = labels.cost[start:end], entries.column[own] - start, entries.row[own], entries.value[own]
        twins.append(first_of.setdefault((id(graph[0].source), *(part.tobytes() for part in parts)), row))
    return np.array(twins, np.int64)
