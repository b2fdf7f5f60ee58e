"""Internal. Writes trials as one MiniZinc model, and reads its solutions back.

Starting MiniZinc costs more than most trials, so they share a run. Every trial is posted in full, which
keeps a root constraint at the root. The variable `picked` frees one trial and pins each other one to a
solution, so the solution counts add up instead of multiplying.
"""

import random
import re
from collections.abc import Iterator, Sequence
from typing import Any

from pyslide.check.case import Variable
from pyslide.check.trial import Trial

_STRING_OR_NAME = re.compile(r'"(?:\\.|[^"\\])*"|[A-Za-z_]\w*')


def literal(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, set | frozenset):
        return "{" + ", ".join(map(literal, sorted(value))) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(literal, value)) + "]"
    return str(value)


def model_text(trials: Sequence[Trial], *, hide_domains: bool) -> str:
    """With `hide_domains`, a variable declared wide reaches the solver wide."""
    parts = _parts(trials, hide_domains=hide_domains)
    lines = _posted(parts)
    lines.append(f"var 1..{len(parts)}: picked;")
    if len(parts) > 1:
        lines += [part.pin(number) for number, part in enumerate(parts, 1) if part.variables]
    columns = ["picked"]
    for column in range(max(len(part.variables) for part in parts)):
        columns.append(f"[{', '.join(part.code(column) for part in parts)}][picked]")
    searches = ["int_search([picked], input_order, indomain_min)"]
    searches += [search for part in parts for search in part.searches()]
    lines += [
        f"array[1..{len(columns)}] of var int: shown = [{', '.join(columns)}];",
        f"solve :: seq_search([{', '.join(searches)}]) satisfy;",
        "output [show(shown)];",
    ]
    return "\n".join(lines) + "\n"


def weighted_model_text(trials: Sequence[Trial], weights: Sequence[Sequence[int]]) -> str:
    """Leaves every trial free, and maximises a weighted sum of their variables, which it shows."""
    parts = _parts(trials, hide_domains=False)
    codes = [part.code(column) for part in parts for column in range(len(part.variables))]
    factors = [weight for row in weights for weight in row]
    lines = [
        *_posted(parts),
        f"array[int] of var int: shown = [{', '.join(['0', *codes])}];",
        f"solve maximize sum(i in 1..{len(codes)})({factors}[i] * shown[i + 1]);",
        "output [show(shown)];",
    ]
    return "\n".join(lines) + "\n"


def _parts(trials: Sequence[Trial], *, hide_domains: bool) -> list["_Part"]:
    return [
        _Part(trial, f"_t{number}" if len(trials) > 1 else "", hide_domains)
        for number, trial in enumerate(trials, 1)
    ]


def _posted(parts: Sequence["_Part"]) -> list[str]:
    cases = [part.trial.case for part in parts]
    lines = [f'include "{name}";' for name in dict.fromkeys(name for case in cases for name in case.includes)]
    declarations = dict.fromkeys(item for case in cases for item in case.declarations)
    lines += [item.rstrip().rstrip(";") + ";" for item in declarations]
    if any(variable.is_enum for part in parts for variable in part.variables):
        # The one way to an enum's number that every release takes without a warning.
        lines.append("function var int: place_of(var $$E: member) = member;")
    return lines + [item for part in parts for item in part.items()]


def read_solution(trials: Sequence[Trial], shown: Sequence[int]) -> tuple[int, tuple[Any, ...]]:
    """The position of the picked trial, and its variables' values."""
    position = shown[0] - 1
    variables = trials[position].variables
    return position, tuple(map(_decode, variables, shown[1:]))


def _kind(variable: Variable) -> type:
    return type(variable.values[0])


def _universe(variable: Variable) -> list[int]:
    return sorted(frozenset().union(*variable.values))


def _decode(variable: Variable, code: int) -> Any:
    if _kind(variable) is frozenset:
        return frozenset(member for bit, member in enumerate(_universe(variable)) if code >> bit & 1)
    return _kind(variable)(code)


class _Part:
    """One trial's share of the model, with its variables renamed apart."""

    def __init__(self, trial: Trial, suffix: str, hide_domains: bool) -> None:
        self.trial = trial
        self.variables = trial.variables
        self.names = {variable.name: variable.name + suffix for variable in trial.variables}
        self.hidden = {variable.name for variable in trial.variables if hide_domains and variable.declared}

    def items(self) -> Iterator[str]:
        for variable in self.variables:
            yield f"var {self._type(variable)}: {self.names[variable.name]};"
        renamed = _STRING_OR_NAME.sub(lambda word: self.names.get(word[0], word[0]), self.trial.constraint)
        yield f"constraint {renamed};"
        # These come after the call, so that it is compiled for the declared domains.
        for variable in self.variables:
            yield from self._confinement(variable)

    def pin(self, number: int) -> str:
        values = zip(self.variables, self.trial.solutions[0], strict=True)
        pins = " /\\ ".join(f"{self._decision(variable)} = {literal(value)}" for variable, value in values)
        return f"constraint picked != {number} -> ({pins});"

    def code(self, column: int) -> str:
        if column >= len(self.variables):
            return "0"
        variable = self.variables[column]
        name = self._decision(variable)
        if _kind(variable) is frozenset:
            bits = [f"{2**bit} * bool2int({v} in {name})" for bit, v in enumerate(_universe(variable))]
            return " + ".join(bits) or "0"
        return f"bool2int({name})" if _kind(variable) is bool else name

    def searches(self) -> Iterator[str]:
        """Integers and Booleans in a random order; the solver's default search fixes any sets."""
        columns = [i for i, variable in enumerate(self.variables) if _kind(variable) is not frozenset]
        chance = random.Random(self.trial.constraint)
        chance.shuffle(columns)
        choice = "indomain_min" if self.hidden else chance.choice(["indomain_median", "indomain_max"])
        if columns:
            yield f"int_search([{', '.join(map(self.code, columns))}], input_order, {choice})"

    def _decision(self, variable: Variable) -> str:
        return (
            f"{self.names[variable.name]}_choice" if variable.name in self.hidden else self._number(variable)
        )

    def _number(self, variable: Variable) -> str:
        name = self.names[variable.name]
        return f"place_of({name})" if variable.is_enum else name

    def _type(self, variable: Variable) -> str:
        if variable.declared:
            return variable.declared
        if _kind(variable) is frozenset:
            return f"set of {literal(frozenset(_universe(variable)))}"
        return "bool" if _kind(variable) is bool else literal(frozenset(variable.values))

    def _confinement(self, variable: Variable) -> Iterator[str]:
        name = self._number(variable)
        if _kind(variable) in (bool, frozenset):
            possible = 2 if _kind(variable) is bool else 2 ** len(_universe(variable))
            if len(variable.values) < possible:
                options = " \\/ ".join(f"{name} = {literal(value)}" for value in variable.values)
                yield f"constraint {options};"
        elif variable.name in self.hidden:
            choice = self._decision(variable)
            yield f"var {literal(frozenset(variable.values))}: {choice};"
            for value in variable.values:
                yield f"constraint {choice} = {value} -> {name} = {value};"
        elif variable.declared:
            yield f"constraint {name} in {literal(frozenset(variable.values))};"
