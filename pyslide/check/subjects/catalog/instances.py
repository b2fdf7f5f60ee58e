"""Draws values for all arguments of a constraint, mostly ones for which it holds.

The types and names of the arguments decide what is drawn. An adjustment then meets what the entry expects of
its fixed arguments, or gives chance a hand where few assignments hold.
"""

from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

from pyslide.check.subjects.catalog.adjustments import adjustments_of
from pyslide.check.subjects.catalog.dice import Dice, Values
from pyslide.reference.catalog import checker_of
from pyslide.reference.catalog.common import COMPARISONS
from slidegen.catalog.arguments import ARRAY, GROUPS, MATRIX, SCALAR, Argument
from slidegen.catalog.entries import Entry

_TRIES = 150
_ORDERED = [
    ("low", "up"), ("omin", "omax"), ("lmin", "lmax"), ("atleast", "atmost"), ("minloop", "maxloop"),
    ("level", "limit"),
]  # fmt: skip
_SPANS = [
    ("origin", "duration", "end"), ("origin1", "duration1", "end1"), ("origin2", "duration2", "end2"),
    ("start", "duration", "end"), ("start1", "size1", "last1"), ("start2", "size2", "last2"),
    ("ori", "siz", "end"), ("ori1", "siz1", "end1"), ("ori2", "siz2", "end2"),
]  # fmt: skip


def draw_instance(entry: Entry, dice: Dice) -> Values:
    holds = checker_of(entry.name)
    scalars = [result.name for result in entry.results if result.shape == SCALAR]
    guesses = {1: range(-4, 20), 2: range(7)}.get(len(scalars), ())
    for _ in range(_TRIES):
        values = draw_arguments(entry, dice)
        for guess in [(), *product(guesses, repeat=len(scalars))]:
            if holds(*(guessed := values | dict(zip(scalars, guess, strict=False))).values()):
                return guessed
    return values


def draw_arguments(entry: Entry, dice: Dice) -> Values:
    """Values that the entry accepts as arguments, whether or not it holds for them."""
    values = {argument.name: _draw(argument, entry, dice) for argument in entry.arguments}
    _adjust_by_names(values, dice)
    for adjust in adjustments_of(entry.name):
        values.update(adjust(values, dice))
    link_spans(values, lambda start, size, shift: start + size + shift)
    return values


def link_spans(values: Values, end_of: Callable[[Any, Any, int], Any]) -> None:
    """Gives each end the value that its start and its size imply. A `last` lies one before the end."""

    def linked(start: Any, size: Any, shift: int) -> Any:
        if isinstance(start, list):
            return [linked(*pair, shift) for pair in zip(start, size, strict=True)]
        return end_of(start, size, shift)

    for start, size, end in _spans_in(values):
        if end in values:
            values[end] = linked(values[start], values[size], -end.startswith("last"))


def _spans_in(values: Values) -> Iterator[tuple[str, str, str]]:
    return (span for span in _SPANS if isinstance(values.get(span[0]), list) and span[1] in values)


def _size(argument: Argument, entry: Entry, dice: Dice) -> int:
    collection = [other for other in entry.arguments if other.collection == argument.collection]
    kinds, stems = {other.kind for other in collection}, {other.name.rstrip("12") for other in collection}
    if "ori" in stems:
        return min(dice.width, 2)
    if stems & {"origin", "start"}:
        return dice.tasks
    return dice.n if kinds & {"var", "set"} and not kinds & {"distinct"} else dice.m


def _draw(argument: Argument, entry: Entry, dice: Dice) -> Any:
    size = _size(argument, entry, dice)
    one: dict[str, Callable[[], Any]] = {
        "var": lambda: dice.choice(dice.pool if argument.shape or dice.random() < 0.5 else range(dice.n + 1)),
        "set": lambda: frozenset(dice.some(dice.randint(0, 2))),
        "fixed_set": lambda: frozenset(dice.some(dice.randint(0, 2))),
        "int": lambda: dice.choice(dice.pool) + dice.choice([0, 0, 0, 1, -1]),
        "natural": lambda: dice.randint(0, 3),
        "positive": lambda: dice.randint(1, 3),
        "comparison": lambda: dice.choice(list(COMPARISONS)),
    }
    if argument.kind == "partition":
        homes = {value: dice.randint(0, size) for value in dice.pool}
        return [frozenset(value for value in homes if homes[value] == part) for part in range(size)]
    if argument.kind == "permutation":
        return dice.arrangement(size)
    if argument.kind == "distinct" and argument.shape == MATRIX:
        return [list(row) for row in dict.fromkeys(tuple(dice.some(dice.width)) for _ in range(dice.n))]
    if argument.kind == "distinct":
        return dice.different(size)
    draw = one[argument.kind]
    if argument.shape == GROUPS:
        sizes = sorted((dice.randint(dice.width - 1, dice.width) for _ in range(dice.rows)), reverse=True)
        return [[draw() for _ in range(length)] for length in sizes]
    if argument.shape == MATRIX:
        return [[draw() for _ in range(dice.width)] for _ in range(dice.rows)]
    return [draw() for _ in range(size)] if argument.shape == ARRAY else draw()


def _adjust_by_names(values: Values, dice: Dice) -> None:
    for low, up in _ORDERED:
        if low not in values:
            continue
        if isinstance(values[low], list):
            pairs = list(zip(values[low], values[up], strict=True))
            values[low], values[up] = list(map(min, pairs)), list(map(max, pairs))
        else:
            values[low], values[up] = sorted((values[low], values[up]))
    for start, size, _ in _spans_in(values):
        if values[start] and isinstance(values[start][0], list):
            values[size] = [dice.sizes(len(row)) for row in values[start]]
        else:
            values[start] = [abs(a) for a in values[start]]
            values[size] = dice.sizes(len(values[start]), dice.randint(0, 1))
    for name in values.keys() & {"origin", "height", "npoint"}:
        if isinstance(values[name], list):
            values[name] = [abs(a) if name == "origin" else abs(a) % 4 for a in values[name]]
    if "dim" in values:
        values["dim"] = dice.randint(1, min(dice.width, 2))
    if "table_index" in values and isinstance(values.get("value"), list):
        for name in values.keys() & {"index", "from", "to"}:
            values[name] = [dice.randint(1, max(1, len(values["table_index"])))]
        for name in values.keys() & {"value", "cst_from", "cst_to"}:
            values[name] = dice.some(1)
    if "preferences" in values:
        for name in values.keys() & {"x", "y"}:
            values[name] = list(dice.choice(values["preferences"] or [dice.some(dice.width)]))
    if "succ" in values:
        values["succ"] = dice.nodes(dice.n)
