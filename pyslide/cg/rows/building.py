"""Builds the graphs of all rows, once for each set of rows with the same constraints."""

import multiprocessing
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from pyslide.cg.model.constraints import Automaton, Function, Linear
from pyslide.cg.model.variables import Variables
from pyslide.cg.processes import become_helper
from pyslide.cg.rows.finding import Row
from pyslide.cg.rows.folding import Budget, FoldedRow, fold
from pyslide.cg.rows.graph import Graph, Layer, edge_count

# In edges, for all rows. Larger graphs pay only if they spare the rows the beam search, and if the master is small:
# a large one is searched in many quick passes.
_QUICK_EDGES, _EXACT_EDGES = 5_000_000, 15_000_000
_SMALL_MASTER = 350
# An edge is held by the network of all rows, and by the parts of it that each process searches.
_BYTES_PER_EDGE = 200
_SAMPLED_ROWS = 4
_FEW_CELLS = 300

_Built = tuple[Graph, list[Linear], list[int]]
_work: tuple[Variables, list[Row]]


def build_graphs(
    variables: Variables, rows: list[Row], joining: int, megabytes: int, processes: int
) -> list[FoldedRow]:
    """`joining` is the number of constraints between rows. Equal rows share the arrays of their graphs."""
    global _work
    _work = variables, rows
    described = [_describe(variables, row) for row in rows]
    first_of: dict[tuple[Any, ...], int] = {}
    originals = [first_of.setdefault(shape, number) for number, (shape, _) in enumerate(described)]
    distinct = list(first_of.values())
    affordable = megabytes * 2**20 // _BYTES_PER_EDGE
    generous = _EXACT_EDGES if joining <= _SMALL_MASTER else _QUICK_EDGES // 3
    # Only a forked process has the model without a costly copy.
    if (
        processes > 1
        and sys.platform == "linux"
        and sum(len(rows[n].cells) for n in distinct[1:]) > _FEW_CELLS
    ):
        with multiprocessing.get_context("fork").Pool(processes, become_helper) as pool:
            built = _fold_all(distinct, len(rows), affordable, generous, partial(pool.map, chunksize=1))
    else:
        built = _fold_all(distinct, len(rows), affordable, generous, map)
    return [
        _adapted(variables, row, dict(zip(described[original][1], names, strict=True)), *built[original])
        for row, original, (_, names) in zip(rows, originals, described, strict=True)
    ]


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
    variables: Variables,
    row: Row,
    renamed: dict[int, int],
    graph: Graph,
    resources: list[Linear],
    left: list[int],
) -> FoldedRow:
    """What was built for one row, in the variables of an equal row."""

    def term(variable: int) -> int:
        root = variables.root[variable]
        return (
            renamed[root] if root == variable else variables.view(renamed[root], variables.values[variable])
        )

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
