"""A user's MiniZinc expression. MiniZinc evaluates it; here it is only checked and framed."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Protocol

from slidegen import names
from slidegen.errors import GeneratorError
from slidegen.render import render
from slidegen.rules.alphabet import Alphabet
from slidegen.rules.spelling import quote_names


class Tabulate(Protocol):
    """Runs MiniZinc. Raises `RejectedError` or `TooLargeError`."""

    def compile(self, model: str) -> list[int]:
        """The array of integers that the model prints while it is compiled."""

    def solve(self, model: str) -> list[int]:
        """The integer that each solution prints."""

    def flatten(self, model: str) -> str:
        """Its FlatZinc."""

    def first_solution(self, model: str) -> list[int] | None:
        """The array that a model written against `mznlib` prints; None if it has no solution."""


Loops = Sequence[tuple[str, Sequence[int]]]

_TOKEN = re.compile(
    r"""%[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|\w+|/\*|<->|->|<-|[!=<>]=|/\\|\\/|\.\.|\S""", re.S
)
_WRONG_RESULT = re.compile(r"return type of function|coercion from type .* to type (var )?(bool|int)$")
_MAX_ATTRIBUTE_SPAN = 100_000
_PLAIN_CALLS = {"abs", "bool2int", "exists", "forall", "max", "min", "sum"}
_UNUSUAL = {"/", ".", "^", "div", "mod", "var", "float", "opt", "<>", "|"}
_CLOSER = {"(": ")", "[": "]", "{": "}"}


class RejectedError(GeneratorError):
    """MiniZinc found a mistake in the expression."""


@dataclass(frozen=True)
class Scope:
    """The names that an expression may use."""

    alphabet: Alphabet | None = None
    attributes: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """An amount for each symbol."""
    parameters: Mapping[str, int | None] = field(default_factory=dict)
    """None for one that the model will pass."""

    @property
    def names(self) -> list[str]:
        values = [*self.alphabet.names, *self.alphabet.groups] if self.alphabet else []
        return [*values, *self.attributes, *self.parameters]

    def parameters_only(self) -> "Scope":
        return Scope(parameters=self.parameters)


@dataclass(frozen=True)
class Expression:
    text: str
    tokens: Sequence[str]
    scope: Scope
    constants: Mapping[str, int]
    """The values and known parameters that it mentions. Here and below, names are as MiniZinc spells them."""
    sets: Mapping[str, Sequence[int]]
    arrays: Mapping[str, tuple[int, Sequence[int]]]
    """The first index, and the entries."""
    parameters: Sequence[str]
    """Those that it mentions and that are not known."""
    includes: Sequence[str] = ()
    on_booleans: bool = False
    """Whether it reads `w` as Booleans."""
    needs_solver: bool = False
    """Whether it is a variable even on fixed entries, as a call of a global is."""

    @property
    def lines(self) -> list[str]:
        return [line.strip() for line in self.text.strip().splitlines()]

    @property
    def calls(self) -> set[str]:
        return {word for word, after in pairwise(self.tokens) if after == "(" and word.isidentifier()}

    @property
    def is_plain(self) -> bool:
        """Whether it is only logic and integer arithmetic, which every solver takes in every context."""
        unusual = any(token in _UNUSUAL or token.startswith('"') for token in self.tokens)
        return not unusual and self.calls <= _PLAIN_CALLS | names.KEYWORDS

    def readings(self, *, maybe_booleans: bool) -> Iterator["Expression"]:
        """Ways to compile it, plainest first."""
        calls = self.calls
        files = sorted(
            {f"{call}{form}.mzn" for call in calls for form in ("", "_fn", "_regexp")}
            & names.standard_names()
        )
        for on_booleans in (False, True)[: 1 + maybe_booleans]:
            yield replace(self, on_booleans=on_booleans)
            if files:
                yield replace(self, on_booleans=on_booleans, includes=files)


def without_comments(text: str) -> str:
    """On one line."""
    return names.one_line(
        _TOKEN.sub(lambda token: " " if token[0].startswith(("%", "/*")) else token[0], text)
    )


def _within_arithmetic(name: str, left: str, right: str) -> bool:
    is_operand = (
        re.search(r"(?<!<)-$|[+*.]$", left) or re.match(r"-(?!>)|[+*.]", right) or left.endswith("w[")
    )
    return bool(is_operand) and re.fullmatch(r"\w+", name) is None


def read_expression(text: str, scope: Scope) -> Expression:
    """Refuses text that would reach outside the brackets that we put around it."""
    text = quote_names(text, scope.names, _within_arithmetic)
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
    words.update(word for token in tokens if "\\(" in token for word in re.findall(r"\w+", token))
    known = {name: value for name, value in scope.parameters.items() if name in words and value is not None}
    unknown = [name for name in scope.parameters if name in words and name not in known]
    if (alphabet := scope.alphabet) is None:
        return Expression(text, tokens, scope, known, {}, {}, unknown)
    return Expression(
        text,
        tokens,
        scope,
        {names.identifier(name): number for number, name in enumerate(alphabet.names, 1) if name in words}
        | known,
        {
            names.identifier(name): alphabet.numbers_of(s)
            for name, s in alphabet.groups.items()
            if name in words
        },
        {
            name: _array(name, amounts, alphabet)
            for name, amounts in scope.attributes.items()
            if name in words
        },
        unknown,
    )


def _array(name: str, amounts: Sequence[int], alphabet: Alphabet) -> tuple[int, list[int]]:
    span = range(alphabet.numbers[0], alphabet.numbers[-1] + 1)
    if len(span) > _MAX_ATTRIBUTE_SPAN:
        raise GeneratorError(f"the values lie too far apart to index the attribute {name!r}; use a sum rule")
    by_number = dict(zip(alphabet.numbers, amounts, strict=True))
    return span[0], [by_number.get(number, 0) for number in span]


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
    rows: Sequence[Sequence[int]] = ()
    """What the entries of `window` may look up as `slide_rows`."""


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
    elif quoted := [t[1:-1] for t in expression.tokens if t[0] == '"' and t[1:-1] in expression.scope.names]:
        message += f"; write the value {quoted[0]!r} with no double quotes"
    elif _WRONG_RESULT.search(message):
        message = f"type error: it must give {'an integer' if query.result == 'int' else 'true or false'}"
    raise RejectedError(message)


def _answer(tabulate: Tabulate, reading: Expression, query: Query) -> tuple[Expression, list[int]]:
    try:
        model = render("rules/tabulate.mzn.j2", expression=reading, query=query)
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
