"""The four kinds of constraint, and a model made of them."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from pyslide.cg.arrays import Flags, Integers
from pyslide.cg.model.variables import UNBOUNDED, Variables


@dataclass(eq=False, slots=True)
class Linear:
    """low <= the weighted sum of the variables <= high."""

    weights: list[int]
    variables: list[int]
    low: int = -UNBOUNDED
    high: int = UNBOUNDED
    defines: int | None = None
    """A variable of an equation that is worked out from the others."""
    origin: int = -1
    """The place in the FlatZinc of the constraint that this comes from."""

    @property
    def outputs(self) -> list[int]:
        return [] if self.defines is None else [self.defines]

    @property
    def inputs(self) -> list[int]:
        return [variable for variable in self.variables if variable != self.defines]

    def span(self, variables: Variables) -> tuple[int, int]:
        """The least and the greatest value that the domains leave to the sum."""
        least = greatest = 0
        for weight, variable in zip(self.weights, self.variables, strict=True):
            ends = weight * variables.low[variable], weight * variables.high[variable]
            least += ends[weight < 0]
            greatest += ends[weight > 0]
        return least if least > -UNBOUNDED // 2 else -UNBOUNDED, min(greatest, UNBOUNDED)

    def solved(self) -> tuple[list[int], int]:
        """The weights of the inputs and the constant that give the defined variable, whose weight is 1 or
        -1."""
        terms = dict(zip(self.variables, self.weights, strict=True))
        assert self.defines is not None
        sign = terms.pop(self.defines)
        return [-sign * weight for weight in terms.values()], sign * self.low


@dataclass(eq=False, slots=True)
class Function:
    """output = operation(inputs). Where the operation has no value, the constraint is broken."""

    operation: str
    inputs: list[int]
    output: int
    parameters: tuple[Any, ...] = ()
    origin: int = -1

    @property
    def outputs(self) -> list[int]:
        return [self.output]

    def at(self, inputs: Sequence[int]) -> int | None:
        return _OPERATIONS[self.operation](inputs, *self.parameters)


@dataclass(eq=False, frozen=True)
class Transitions:
    """A deterministic automaton. States and symbols count from 1, and state 0 is failure."""

    target: Integers
    """By state and symbol."""
    start: int
    accepting: Flags
    cost: Integers


@dataclass(eq=False, slots=True)
class Automaton:
    """The automaton accepts the inputs. The outputs, if there are any, are the costs of its steps."""

    inputs: list[int]
    transitions: Transitions
    outputs: list[int] = field(default_factory=list)
    origin: int = -1


@dataclass(eq=False, frozen=True)
class Tuples:
    rows: Integers

    @cached_property
    def members(self) -> frozenset[tuple[int, ...]]:
        return frozenset(map(tuple, self.rows.tolist()))

    @cached_property
    def last_by_the_rest(self) -> dict[tuple[int, ...], int] | None:
        """None unless the other columns determine the last."""
        last = {row[:-1]: row[-1] for row in self.members}
        return last if len(last) == len(self.members) else None

    @cached_property
    def columns(self) -> list[frozenset[int]]:
        return [frozenset(np.unique(column).tolist()) for column in self.rows.T]


@dataclass(eq=False, slots=True)
class Table:
    """The inputs are one of the tuples."""

    inputs: list[int]
    tuples: Tuples
    origin: int = -1

    @property
    def outputs(self) -> list[int]:
        return []


Constraint = Linear | Function | Automaton | Table


@dataclass
class Model:
    variables: Variables
    constraints: list[Constraint]
    objective: Linear
    """The sum to minimise. Its `high` is the worst value that a solution may have."""
    offset: int = 0
    """The constant that the objective's sum leaves out."""
    eliminated: list[Linear] = field(default_factory=list)
    """Equations that were taken out with the variable that they define, the earliest first."""


def _test(inputs: Sequence[int], weights: Sequence[int], low: int, high: int, negated: bool) -> int:
    return int((low <= sum(map(operator.mul, weights, inputs)) <= high) != negated)


def _divide(a: int, b: int) -> int | None:
    """Rounds towards zero, as MiniZinc does."""
    return None if b == 0 else (a // b if (a >= 0) == (b > 0) else -(-a // b))


def _remainder(a: int, b: int) -> int | None:
    quotient = _divide(a, b)
    return None if quotient is None else a - b * quotient


def _power(a: int, b: int) -> int | None:
    if abs(a) > 1 and abs(b) > 100:
        return 0 if b < 0 else None
    return int(a**b) if b >= 0 else _divide(1, a**-b)


def _entry(index: int, entries: Sequence[int]) -> int | None:
    return entries[index - 1] if 1 <= index <= len(entries) else None


_OPERATIONS: dict[str, Callable[..., int | None]] = {
    "test": _test,
    "member": lambda inputs, ranges: int(any(low <= inputs[0] <= high for low, high in ranges)),
    "lookup": lambda inputs, entries: _entry(inputs[0], entries),
    "element": lambda inputs: _entry(inputs[0], inputs[1:]),
    "table": lambda inputs, tuples: tuples.last_by_the_rest.get(tuple(inputs)),
    "max": max,
    "min": min,
    "abs": lambda inputs: abs(inputs[0]),
    "times": lambda inputs: inputs[0] * inputs[1],
    "div": lambda inputs: _divide(*inputs),
    "mod": lambda inputs: _remainder(*inputs),
    "pow": lambda inputs: _power(*inputs),
}
