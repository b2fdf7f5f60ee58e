"""Turns a constraint into steps that read its inputs from left to right, remembering one integer between
them."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from pyslide.cg.arrays import FAR, Flags, Integers, classes
from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear, Table, Transitions, Tuples
from pyslide.cg.model.variables import Variables


class Progress(NamedTuple):
    """Each array has an entry for every partial schedule."""

    memory: Integers | None
    """None after the last step."""
    holds: Flags | None = None
    output: Integers | None = None


class Step(NamedTuple):
    position: int
    inputs: list[int]
    advance: Callable[..., Progress]
    """Takes the memory, which starts as 0, and the values of the inputs."""
    output: int | None = None


def steps_of(constraint: Constraint, variables: Variables, known: Mapping[int, int]) -> list[Step]:
    """`known` gives the position from which each root has a value."""

    def position(term: int) -> int:
        return 0 if variables.is_fixed(term) else known[variables.root[term]]

    if isinstance(constraint, Automaton):
        return list(_automaton_steps(constraint, [position(term) for term in constraint.inputs]))
    if isinstance(constraint, Table):
        order = tuple(sorted(range(len(constraint.inputs)), key=lambda i: position(constraint.inputs[i])))
        terms = [constraint.inputs[i] for i in order]
        trie = _trie(constraint.tuples, order)
        return [
            Step(position(term), [term], partial(_descend, *trie[i], i == len(terms) - 1))
            for i, term in enumerate(terms)
        ]
    if isinstance(constraint, Linear) or constraint.operation == "test":
        return list(_sum_steps(constraint, variables, position))
    last = max(map(position, constraint.inputs))
    return [Step(last, constraint.inputs, partial(_apply, constraint), constraint.output)]


def _automaton_steps(automaton: Automaton, positions: list[int]) -> Iterator[Step]:
    """An entry that is known out of turn, as in a cyclic sequence, waits for those before it."""
    for i, position in enumerate(accumulate(positions, max)):
        move = partial(_move, automaton.transitions, i == 0, i == len(positions) - 1)
        yield Step(position, [automaton.inputs[i]], move, automaton.outputs[i] if automaton.outputs else None)


def _move(transitions: Transitions, first: bool, last: bool, state: Integers, symbol: Integers) -> Progress:
    width = transitions.target.shape[1]
    place = (transitions.start if first else state) * width + symbol
    state, cost = transitions.target.take(place, mode="clip"), transitions.cost.take(place, mode="clip")
    return Progress(None, transitions.accepting[state], cost) if last else Progress(state, state > 0, cost)


@cache
def _trie(tuples: Tuples, order: tuple[int, ...]) -> list[tuple[Integers, Integers]]:
    """For each column, its values and the sorted codes of the prefixes that end in it."""
    levels = []
    prefix = np.zeros(len(tuples.rows), np.int64)
    for column in order:
        values, rank = np.unique(tuples.rows[:, column], return_inverse=True)
        codes, prefix = np.unique(prefix * len(values) + rank, return_inverse=True)
        levels.append((values, codes))
    return levels


def _descend(values: Integers, codes: Integers, last: bool, prefix: Integers, value: Integers) -> Progress:
    rank = np.searchsorted(values, value)
    code = prefix * len(values) + rank
    longer = np.searchsorted(codes, code)
    holds = (values.take(rank, mode="clip") == value) & (codes.take(longer, mode="clip") == code)
    return Progress(None if last else longer, holds)


def _sum_steps(
    constraint: Linear | Function, variables: Variables, position: Callable[[int], int]
) -> Iterator[Step]:
    """The memory is the sum so far. Sums that are sure to end on the same side of a limit count as one."""
    exact, constant, negated = False, 0, False
    if isinstance(constraint, Function):
        weights, low, high, negated = constraint.parameters
    elif constraint.defines is None:
        weights, low, high = constraint.weights, constraint.low, constraint.high
    else:
        exact, (weights, constant) = True, constraint.solved()
        low, high = (bounds[constraint.defines] - constant for bounds in (variables.low, variables.high))

    def finish(weight: int, total: Integers, value: Integers) -> Progress:
        total = total + weight * value
        within = (low <= total) & (total <= high)
        if isinstance(constraint, Function):
            return Progress(None, output=(within != negated).astype(np.int64))
        return Progress(None, within, total + constant)

    low, high = max(low, -FAR), min(high, FAR)
    terms = sorted(zip(weights, constraint.inputs, strict=True), key=lambda term: position(term[1]))
    least, greatest = Linear(list(weights), constraint.inputs).span(variables)
    for i, (weight, term) in enumerate(terms, 1):
        own = Linear([weight], [term]).span(variables)
        least, greatest = least - own[0], greatest - own[1]
        if i == len(terms):
            yield Step(position(term), [term], partial(finish, weight), next(iter(constraint.outputs), None))
            return
        possible = low - greatest, high - least
        floor = high - greatest if low == -FAR and not exact else possible[0] - 1
        ceiling = low - least if high == FAR and not exact else possible[1] + 1
        required = possible if isinstance(constraint, Linear) else None
        yield Step(position(term), [term], partial(_add, weight, floor, ceiling, required))


def _add(
    weight: int, floor: int, ceiling: int, required: tuple[int, int] | None, total: Integers, value: Integers
) -> Progress:
    total = total + weight * value
    holds = None if required is None else (required[0] <= total) & (total <= required[1])
    return Progress(np.minimum(np.maximum(total, floor), ceiling), holds)


def _apply(function: Function, memory: Integers, *inputs: Integers) -> Progress:
    example, kind = classes(inputs, len(memory))
    results = [function.at(row) for row in zip(*(given[example].tolist() for given in inputs), strict=True)]
    fits = [result is not None and abs(result) < FAR for result in results]
    values = np.array([result if fit else 0 for result, fit in zip(results, fits, strict=True)], np.int64)
    return Progress(None, np.array(fits, bool)[kind], values[kind])
