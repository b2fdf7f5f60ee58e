"""Writes a call of a constraint, whose arguments hold slots where variables may stand."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pyslide.check.case import Assignment, Variable
from pyslide.check.model import literal
from pyslide.check.subjects.catalog.dice import Dice, Values
from slidegen.catalog.arguments import ARRAY, GROUPS, MATRIX, Argument
from slidegen.catalog.entries import Entry


@dataclass(eq=False)
class Slot:
    """A place that may hold a variable."""

    value: Any
    variable: Variable | None = None

    def __str__(self) -> str:
        return self.variable.name if self.variable else literal(self.value)

    def read(self, assignment: Assignment) -> Any:
        value = assignment[self.variable.name] if self.variable else self.value
        return int(value) if isinstance(value, bool) else value


@dataclass(eq=False)
class End:
    """An end that is written as its start plus its size, so that varying those keeps the task whole."""

    start: Slot
    size: Slot
    shift: int

    def __str__(self) -> str:
        return f"{self.start} + {self.size} + {self.shift}"

    def read(self, assignment: Assignment) -> Any:
        return self.start.read(assignment) + self.size.read(assignment) + self.shift


def call_text(entry: Entry, values: Values, dice: Dice) -> str:
    return f"cat_{entry.name}({_arguments_text(entry.arguments, values, dice)})"


def function_calls(entry: Entry, values: Values, dice: Dice) -> str:
    inputs = _arguments_text(entry.inputs, values, dice)
    equations = []
    for result in entry.results:
        call, value = f"cat_{entry.name}{entry.suffix(result)}({inputs})", values[result.name]
        if result.shape:
            equations += [f"length({call}) = {len(value)}"]
            equations += [f"{call}[{k}] = {slot}" for k, slot in enumerate(value, 1)]
        else:
            equations.append(f"{call} = {value}")
    return " /\\ ".join(equations)


def _arguments_text(arguments: Sequence[Argument], values: Values, dice: Dice) -> str:
    return ", ".join(_text(argument, values[argument.name], dice) for argument in arguments)


def _text(argument: Argument, value: Any, dice: Dice) -> str:
    """Any of the forms that the argument may take, with any index set."""
    first = dice.choice([1, 1, 1, 0, 3])
    nested = argument.shape == GROUPS or argument.kind == "partition"
    rectangular = nested and len({len(part) for part in value}) == 1 and len(value[0]) > 0
    if argument.shape == MATRIX or (rectangular and dice.random() < 0.5):
        rows = [sorted(row) if isinstance(row, frozenset) else row for row in value]
        width = len(rows[0]) if rows else 0
        ranges = f"{first}..{first + len(rows) - 1}, {first}..{first + width - 1}" if rows else "1..0, 1..0"
        return f"array2d({ranges}, {_list([cell for row in rows for cell in row])})"
    if argument.shape == GROUPS and not argument.is_variable and value and dice.random() < 0.5:
        return _list(list(map(frozenset, value)))
    if argument.shape == GROUPS:
        return f"{_list(list(leaves_of(value)))}, {[len(group) for group in value]}"
    if argument.shape == ARRAY and value and first != 1:
        return f"array1d({first}..{first + len(value) - 1}, {_list(value)})"
    return _list(value) if isinstance(value, list) else _single(value)


def _list(items: Sequence[Any]) -> str:
    return f"[{', '.join(map(_single, items))}]"


def _single(value: Any) -> str:
    return json.dumps(value) if isinstance(value, str) else literal(value)


def map_leaves(change: Callable[[Any], Any], value: Any) -> Any:
    return [map_leaves(change, item) for item in value] if isinstance(value, list) else change(value)


def leaves_of(value: Any) -> Iterator[Any]:
    if isinstance(value, list):
        for item in value:
            yield from leaves_of(item)
    else:
        yield value
