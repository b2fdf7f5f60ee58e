"""Builds the graphs of all rows, once for each set of rows with the same constraints."""

import multiprocessing
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from pyslide.cg.model.constraints import Automaton, Function, Linear
from pyslide.cg.model.variables import Variables
from pyslide.cg.processes import become_helper
from pyslide.cg.rows.finding import Row
from pyslide.cg.rows.folding import Budget, FoldedRow, fold
from pyslide.cg.rows.graph import Graph, Layer, edge_count

# In edges, for all rows. Larger graphs pay only if they spare the rows the beam search, and if the master is
# small: a large one is searched in many quick passes.
_QUICK_EDGES, _EXACT_EDGES = 5_000_000, 15_000_000
_SMALL_MASTER = 350
# An edge is held by the network of all rows, and by the parts of it that each process searches.
_BYTES_PER_EDGE = 200
_SAMPLED_ROWS = 4
_FEW_CELLS = 300

_Built = tuple[Graph, list[Linear], list[int]]
_work: tuple[Variables, list[Row]]


@dataclass
class Builder:
    """It keeps what it builds, since the search for a conflict asks for the same rows again and again."""

    megabytes: int
    processes: int
    _known: dict[tuple[Any, ...], tuple[Variables, list[int], _Built]] = field(default_factory=dict)

    def build(self, variables: Variables, rows: list[Row], joining: int) -> list[FoldedRow]:
        """`joining` is the number of constraints between rows. Equal rows share the arrays of their
        graphs."""
        global _work
        _work = variables, rows
        if sum(edge_count(built[0]) for _, _, built in self._known.values()) > _QUICK_EDGES:
            self._known.clear()
        described = [_describe(variables, row) for row in rows]
        new = sorted(
            {shape: n for n, (shape, _) in enumerate(described) if shape not in self._known}.values()
        )
        generous = _EXACT_EDGES if joining <= _SMALL_MASTER else _QUICK_EDGES // 3
        fold_all = partial(_fold_all, new, len(rows), self.megabytes * 2**20 // _BYTES_PER_EDGE, generous)
        is_large = sum(len(rows[number].cells) for number in new[1:]) > _FEW_CELLS
        # Only a forked process has the model without a costly copy.
        if is_large and self.processes > 1 and sys.platform == "linux":
            with multiprocessing.get_context("fork").Pool(self.processes, become_helper) as pool:
                built = fold_all(partial(pool.map, chunksize=1))
        else:
            built = fold_all(map)
        self._known |= {described[n][0]: (variables, described[n][1], built[n]) for n in new}
        pairs = zip(rows, described, strict=True)
        return [_adapted(variables, row, roots, *self._known[shape]) for row, (shape, roots) in pairs]


def _fold_all(
    numbers: list[int], rows: int, affordable: int, generous: int, apply: Callable[..., Iterable[_Built]]
) -> dict[int, _Built]:
    """A few rows are folded with a generous budget first, to see whether all can have it."""

    def folded(chosen: list[int], budget: Budget) -> dict[int, _Built]:
        return dict(zip(chosen, apply(partial(_fold_one, budget), chosen), strict=True))

    share, exact, quick = (
        min(affordable, total) // max(8, rows) for total in (affordable, generous, _QUICK_EDGES)
    )
    budget = Budget(share, min(3 * share, 3 * exact))
    built = folded(numbers[:: max(1, -(-len(numbers) // _SAMPLED_ROWS))], budget)
    sizes = [edge_count(graph) for graph, _, _ in built.values()]
    if sum(sizes) > exact * len(sizes) or 2 * sum(bool(left) for _, left, _ in built.values()) > len(built):
        budget = Budget(share, quick)
        built = {number: row for number, row in built.items() if edge_count(row[0]) <= quick}
    return built | folded([number for number in numbers if number not in built], budget)


def _describe(variables: Variables, row: Row) -> tuple[tuple[Any, ...], list[int]]:
    """All that folding reads, with the roots numbered as they come; and those roots."""
    number = {cell: place for place, cell in enumerate(row.cells)}

    def term(variable: int) -> Any:
        if variables.is_fixed(variable):
            return variables.low[variable]
        place = number.setdefault(variables.root[variable], len(number))
        return place, variables.values[variable] or (variables.low[variable], None, variables.high[variable])

    shape: list[Any] = [tuple(map(term, row.cells))]
    for constraint in row.constraints:
        if isinstance(constraint, Linear):
            given: Any = (
                tuple(constraint.weights),
                constraint.low,
                constraint.high,
                tuple(map(term, constraint.variables)),
            )
        elif isinstance(constraint, Function):
            given = (constraint.operation, constraint.parameters)
        else:
            given = constraint.transitions if isinstance(constraint, Automaton) else constraint.tuples
        shape.append((given, tuple(map(term, constraint.inputs)), tuple(map(term, constraint.outputs))))
    shape.append(frozenset((number[root], additive) for root, additive in row.exported.items()))
    return tuple(shape), list(number)


def _fold_one(budget: Budget, number: int) -> _Built:
    """The constraints that are left are given by their places, which are the same in an equal row."""
    variables, rows = _work
    folded = fold(variables, rows[number], budget)
    return folded.graph, folded.resources, [rows[number].constraints.index(left) for left in folded.left]


def _adapted(
    variables: Variables, row: Row, roots: list[int], old: Variables, old_roots: list[int], built: _Built
) -> FoldedRow:
    """What was built for one row, in the variables of an equal row."""
    graph, resources, left = built
    renamed = dict(zip(old_roots, roots, strict=True))

    def term(variable: int) -> int:
        root = old.root[variable]
        return renamed[root] if root == variable else variables.view(renamed[root], old.values[variable])

    layers = [
        Layer(
            layer.source,
            layer.target,
            layer.label,
            renamed[layer.cell],
            {renamed[root]: values for root, values in layer.carried.items()},
        )
        for layer in graph
    ]
    sums = [replace(linear, variables=list(map(term, linear.variables))) for linear in resources]
    return FoldedRow(layers, sums, [row.constraints[place] for place in left])
