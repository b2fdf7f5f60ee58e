"""Internal. A user's MiniZinc expression. MiniZinc evaluates it; here it is only checked and framed."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from slidegen import names
from slidegen.errors import GeneratorError
from slidegen.render import render
from slidegen.rules.alphabet import Alphabet, set_literal


class Tabulate(Protocol):
    """Runs MiniZinc. Raises `RejectedError` or `TooLargeError`."""

    def compile(self, model: str) -> list[int]:
        """The array of integers that the model prints while it is compiled."""

    def solve(self, model: str) -> list[int]:
        """The integer that each solution prints."""


Loops = Sequence[tuple[str, Sequence[int]]]

_TOKEN = re.compile(
    r"""%[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|\w+|/\*|<->|->|<-|[!=<>]=|/\\|\\/|\.\.|\S""", re.S
)
_WRONG_RESULT = re.compile(r"return type of function|coercion from type .* to type (var )?(bool|int)$")
_CLOSER = {"(": ")", "[": "]", "{": "}"}


class RejectedError(GeneratorError):
    """MiniZinc found a mistake in the expression."""


@dataclass(frozen=True)
class Expression:
    text: str
    tokens: Sequence[str]
    constants: Mapping[str, int]
    """The named values that it mentions, as MiniZinc spells them."""
    includes: Sequence[str] = ()
    on_booleans: bool = False
    """Whether it reads `w` as Booleans."""
    needs_solver: bool = False
    """Whether it is a variable even on fixed entries, as a call of a global is."""

    @property
    def lines(self) -> list[str]:
        return [line.strip() for line in self.text.strip().splitlines()]

    def readings(self, *, maybe_booleans: bool) -> Iterator["Expression"]:
        """Ways to compile it, plainest first."""
        calls = {word for word, after in zip(self.tokens, self.tokens[1:], strict=False) if after == "("}
        files = sorted(
            {f"{call}{form}.mzn" for call in calls for form in ("", "_fn", "_regexp")}
            & names.standard_names()
        )
        for on_booleans in (False, True)[: 1 + maybe_booleans]:
            yield replace(self, on_booleans=on_booleans)
            if files:
                yield replace(self, on_booleans=on_booleans, includes=files)


def read_expression(text: str, alphabet: Alphabet | None) -> Expression:
    """Refuses text that would reach outside the brackets that we put around it."""
    tokens = [token for token in _TOKEN.findall(text) if token == "/*" or not token.startswith(("%", "/*"))]
    if not tokens:
        raise GeneratorError("the expression is empty")
    closers: list[str] = []
    for token in tokens:
        if token in _CLOSER:
            closers.append(_CLOSER[token])
        elif token in _CLOSER.values() and closers[-1:] == [token]:
            closers.pop()
        elif token in (*_CLOSER.values(), "'", '"', "/*"):
            raise GeneratorError(f"syntax error: unmatched {token}")
        elif token == ";" and not closers:
            raise GeneratorError("syntax error: expected one expression, with no semicolon")
    if closers:
        raise GeneratorError(f"syntax error: missing {closers[-1]}")
    words = {token.strip("'") for token in tokens}
    listed = enumerate(alphabet.names if alphabet else (), 1)
    return Expression(
        text, tokens, {names.identifier(name): number for number, name in listed if name in words}
    )


@dataclass(frozen=True)
class Query:
    """Asks for an expression's value at each turn of the loops, the last one fastest.

    The loops' variables are the entries of `window` if there is one, and otherwise names that the
    expression may use. With no loops it is only type checked.
    """

    result: str
    loops: Loops = ()
    window: Sequence[str] | None = None
    maybe_booleans: bool = False


def evaluate(
    tabulate: Tabulate, expression: Expression, query: Query, known: Sequence[str]
) -> tuple[Expression, list[int]]:
    """The reading that MiniZinc accepts, and the answers. `known` are suggested for a misspelt name."""
    message = ""
    for reading in expression.readings(maybe_booleans=query.maybe_booleans):
        try:
            return _answer(tabulate, reading, query)
        except RejectedError as error:
            # The fullest reading on integers says best what is wrong.
            message = message if reading.on_booleans else str(error)
    if unknown := re.search(r"undefined identifier `'?([^']*)'", message):
        advice = names.suggestion(unknown[1], known) if known else "list named values with --values"
        message = f"unknown name {unknown[1]!r}; {advice}"
    elif _WRONG_RESULT.search(message):
        message = f"type error: it must give {'an integer' if query.result == 'int' else 'true or false'}"
    raise RejectedError(message)


def _answer(tabulate: Tabulate, reading: Expression, query: Query) -> tuple[Expression, list[int]]:
    generators = ", ".join(f"{name} in {set_literal(numbers)}" for name, numbers in query.loops)
    try:
        model = render("rules/tabulate.mzn.j2", expression=reading, query=query, generators=generators)
        return reading, tabulate.compile(model)
    except RejectedError as error:
        if query.window is None or query.result != "bool" or not _WRONG_RESULT.search(str(error)):
            raise
    reading = replace(reading, needs_solver=True)
    if not query.loops:
        return _answer(tabulate, reading, replace(query, result="var bool"))
    turns = math.prod(len(numbers) for _, numbers in query.loops)
    holding = set(
        tabulate.solve(render("rules/enumerate.mzn.j2", expression=reading, query=query, turns=turns))
    )
    return reading, [turn in holding for turn in range(turns)]
