"""Builds the graphs of all rows, once for each set of rows with the same constraints."""

import multiprocessing
import sys
from dataclasses import replace
from typing import Any

from pyslide.cg.model.constraints import Automaton, Function, Linear
from pyslide.cg.model.variables import Variables
from pyslide.cg.processes import become_helper
from pyslide.cg.rows.finding import Row
from pyslide.cg.rows.folding import Budget, FoldedRow, fold
from pyslide.cg.rows.graph import Graph, Layer

# One sweep over this many edges takes about as long as one solve of a large master.
_QUICK_EDGES = 6_000_000
# An edge is held by its row, by the network of all rows, and by the parts of it that each process searches.
_BYTES_PER_EDGE = 200
_FEW_CELLS = 300

_work: tuple[Variables, list[Row], Budget]


def build_graphs(variables: Variables, rows: list[Row], megabytes: int, processes: int) -> list[FoldedRow]:
    """Rows with the same constraints share the arrays of their graphs."""
    affordable = megabytes * 2**20 // _BYTES_PER_EDGE // max(1, len(rows))
    budget = Budget(affordable, min(affordable, _QUICK_EDGES // max(4, len(rows))))
    described = [_describe(variables, row) for row in rows]
    first_of: dict[tuple[Any, ...], int] = {}
    originals = [first_of.setdefault(shape, number) for number, (shape, _) in enumerate(described)]
    distinct = list(first_of.values())
    built = dict(
        zip(distinct, _fold_all(variables, [rows[n] for n in distinct], budget, processes), strict=True)
    )
    return [
        _adapted(variables, row, dict(zip(described[original][1], names, strict=True)), *built[original])
        for row, original, (_, names) in zip(rows, originals, described, strict=True)
    ]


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


def _fold_all(
    variables: Variables, rows: list[Row], budget: Budget, processes: int
) -> list[tuple[Graph, list[Linear], list[int]]]:
    global _work
    _work = variables, rows, budget
    # Only a forked process has the model without a costly copy.
    if processes == 1 or sys.platform != "linux" or sum(len(row.cells) for row in rows[1:]) < _FEW_CELLS:
        return [_fold_one(number) for number in range(len(rows))]
    with multiprocessing.get_context("fork").Pool(processes, become_helper) as pool:
        return pool.map(_fold_one, range(len(rows)), chunksize=1)


def _fold_one(number: int) -> tuple[Graph, list[Linear], list[int]]:
    variables, rows, budget = _work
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
