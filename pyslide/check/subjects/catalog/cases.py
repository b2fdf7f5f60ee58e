"""Internal. Turns an instance into a case: some values become variables, with others near them as domains."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from pyslide.check.case import Assignment, Case, Variable
from pyslide.check.model import literal
from pyslide.check.subjects.catalog.instances import Dice, Values, draw_instance
from pyslide.reference.catalog import checker_of
from slidegen.catalog.arguments import ARRAY, GROUPS, MATRIX, Argument
from slidegen.catalog.entries import Entry

_ASSIGNMENTS = 100
_ATTEMPTS = 8
_WIDE = "-1000000..1000000"


@dataclass(eq=False)
class _Slot:
    """A place that may hold a variable."""

    value: Any
    variable: Variable | None = None

    def __str__(self) -> str:
        return self.variable.name if self.variable else literal(self.value)

    def read(self, assignment: Assignment) -> Any:
        value = assignment[self.variable.name] if self.variable else self.value
        return int(value) if isinstance(value, bool) else value


def random_case(entry: Entry, include: str, seed: int) -> Case:
    """Usually one that holds for some assignments and not for others: a constant one shows little."""
    for attempt in range(_ATTEMPTS if seed % 8 else 1):
        case = _case(entry, include, Dice(f"{entry.name} {seed} {attempt}"))
        names = [variable.name for variable in case.variables]
        assignments = product(*(variable.values for variable in case.variables))
        if len({case.holds(dict(zip(names, values, strict=True))) for values in assignments}) == 2:
            break
    return case


def case_of_sizes(entry: Entry, include: str, n: int, m: int) -> Case:
    """With n items in each collection of variables, and m in the others, as far as the entry allows."""
    dice = Dice(entry.name)
    dice.n, dice.m = n, m
    return _case(entry, include, dice)


def has_budget(entry: Entry) -> bool:
    """Past its size budget an entry warns, which the harness would take for a fault."""
    return bool(entry.fits or (entry.body.automaton and entry.body.automaton.signature.window))


def _case(entry: Entry, include: str, dice: Dice) -> Case:
    instance = draw_instance(entry, dice)
    values = {
        a.name: _map(_Slot, instance[a.name]) if a.is_variable else instance[a.name] for a in entry.arguments
    }
    slots = [leaf for leaf in _leaves(list(values.values())) if isinstance(leaf, _Slot)]
    dice.shuffle(slots)
    wide = not has_budget(entry) and dice.random() < 0.15
    repeats = len(slots) > 1 and dice.random() < 0.15
    as_function = bool(entry.results) and dice.random() < 0.25
    variables = _free(slots[1:] if repeats else slots, dice, wide)
    if repeats and type(slots[0].value) is type(slots[1].value):
        slots[0].variable = slots[1].variable
    checker = checker_of(entry.name)

    def holds(assignment: Assignment) -> bool:
        read = _map(
            lambda leaf: leaf.read(assignment) if isinstance(leaf, _Slot) else leaf, list(values.values())
        )
        return checker(*read)

    # A function that is undefined for fixed inputs makes MiniZinc warn, as any such function does.
    inputs = _leaves([values[argument.name] for argument in entry.inputs])
    as_function = as_function and any(isinstance(leaf, _Slot) and leaf.variable for leaf in inputs)
    return Case(
        variables,
        _function_calls(entry, values, dice) if as_function else call_text(entry, values, dice),
        holds,
        includes=(include,),
        domain_consistent=entry.domain_consistent and not (wide or repeats or as_function),
    )


def call_text(entry: Entry, values: Values, dice: Dice) -> str:
    return f"cat_{entry.name}({_arguments_text(entry.arguments, values, dice)})"


def _function_calls(entry: Entry, values: Values, dice: Dice) -> str:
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


def _free(slots: Sequence[_Slot], dice: Dice, wide: bool) -> list[Variable]:
    variables: list[Variable] = []
    assignments = 1
    for slot in slots:
        size = dice.choice([2, 2, 3] if len(slots) > 3 else [3, 4, 5])
        if (assignments := assignments * size) > _ASSIGNMENTS:
            break
        name = f"v{len(variables) + 1}"
        if isinstance(slot.value, frozenset):
            members = dice.different(2)
            near = [slot.value ^ frozenset(flipped) for flipped in ([], members[:1], members[1:], members)]
            slot.variable = Variable(name, near)
        else:
            others = sorted({*dice.pool, slot.value - 1, slot.value + 1} - {slot.value})
            others = [value for value in others if abs(value) < 1000]
            domain = sorted([slot.value, *dice.sample(others, min(size - 1, len(others)))])
            if wide or abs(slot.value) >= 1000:
                slot.variable = Variable(name, domain, _WIDE)
            else:
                slot.variable = Variable(
                    name, (False, True) if domain == [0, 1] and dice.random() < 0.3 else domain
                )
        variables.append(slot.variable)
    return variables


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
    if argument.shape == GROUPS:
        return f"{_list(list(_leaves(value)))}, {[len(group) for group in value]}"
    if argument.shape == ARRAY and value and first != 1:
        return f"array1d({first}..{first + len(value) - 1}, {_list(value)})"
    return _list(value) if isinstance(value, list) else _single(value)


def _list(items: Sequence[Any]) -> str:
    return f"[{', '.join(map(_single, items))}]"


def _single(value: Any) -> str:
    return json.dumps(value) if isinstance(value, str) else literal(value)


def _map(change: Callable[[Any], Any], value: Any) -> Any:
    return [_map(change, item) for item in value] if isinstance(value, list) else change(value)


def _leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, list):
        for item in value:
            yield from _leaves(item)
    else:
        yield value
