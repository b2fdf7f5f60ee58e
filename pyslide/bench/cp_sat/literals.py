"""Internal. What the CP-SAT models share: a cell as Booleans, and the clauses of a run's length."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

from ortools.sat.python.cp_model import CpModel

Value = TypeVar("Value")
Literal = Any
"""A Boolean variable, its negation, or a Python bool."""


def new_cell(model: CpModel, values: Iterable[Value]) -> dict[Value, Literal]:
    """A Boolean for each value, of which exactly one is true."""
    cell = {value: model.new_bool_var("") for value in values}
    model.add_exactly_one(cell.values())
    return cell


def negated(literal: Literal) -> Literal:
    return not literal if isinstance(literal, bool) else ~literal


def any_of(model: CpModel, literals: Sequence[Literal]) -> Literal:
    found = model.new_bool_var("")
    model.add_bool_or([*literals, ~found])
    for literal in literals:
        model.add_bool_or([negated(literal), found])
    return found


def short_runs(marked: Sequence[Literal], shortest: int) -> Iterator[tuple[int, list[Literal]]]:
    """For each too short run that touches neither end: the days that it lacks, and the clause against it."""
    for length in range(1, shortest):
        for start in range(1, len(marked) - length):
            inside = map(negated, marked[start : start + length])
            yield shortest - length, [marked[start - 1], *inside, marked[start + length]]


def long_runs(marked: Sequence[Literal], longest: int, earlier: int = 0) -> Iterator[list[Literal]]:
    """For each day after the first `earlier`, the clause against its being a day too many."""
    for end in range(max(longest, earlier), len(marked)):
        yield [negated(literal) for literal in marked[end - longest : end + 1]]
