"""Internal. A trial is a case in one Boolean context, with the solutions that brute force expects."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pyslide.check.case import Case, Variable


@dataclass(frozen=True)
class Context:
    name: str
    template: str
    """A constraint over `{call}`, and over the variable `control` if that has values."""
    control_values: Sequence[Any]
    allows: Callable[[bool, Any], bool]


_BOOLEAN = (False, True)
CONTEXTS = (
    Context("root", "{call}", (), lambda holds, _: holds),
    Context("negated", "not ({call})", (), lambda holds, _: not holds),
    Context("equivalent", "control <-> ({call})", _BOOLEAN, lambda holds, on: holds == on),
    Context("implied", "control -> ({call})", _BOOLEAN, lambda holds, on: holds or not on),
    Context("implying", "({call}) -> control", _BOOLEAN, lambda holds, on: on or not holds),
    Context("disjunct", "control \\/ ({call})", _BOOLEAN, lambda holds, on: on or holds),
    Context("counted", "control = bool2int({call})", (0, 1), lambda holds, count: holds == count),
    # The second call meets whatever the compiler remembers of the first.
    Context(
        "repeated",
        "(control > 0 <-> ({call})) /\\ (control = 2 <-> ({call}))",
        (0, 2),
        lambda holds, twice: 2 * holds == twice,
    ),
)


@dataclass(frozen=True)
class Trial:
    case: Case
    context: Context
    variables: Sequence[Variable]
    solutions: Sequence[tuple[Any, ...]]

    @property
    def constraint(self) -> str:
        return self.context.template.replace("{call}", self.case.call)


def trials_of(case: Case, contexts: Sequence[Context] = CONTEXTS) -> Iterator[Trial]:
    names = [variable.name for variable in case.variables]
    truth = {
        values: bool(case.holds(dict(zip(names, values, strict=True))))
        for values in itertools.product(*(variable.values for variable in case.variables))
    }
    for context in contexts:
        controls = [Variable("control", context.control_values)] if context.control_values else []
        settings = [(value,) for value in context.control_values] or [()]
        solutions = [
            values + setting
            for values, holds in truth.items()
            for setting in settings
            if context.allows(holds, setting[0] if setting else None)
        ]
        yield Trial(case, context, [*case.variables, *controls], solutions)
