"""Tabulates the test of a window, over as few windows as its text allows."""

import itertools
import re
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from slidegen.automata.diagram import TruthTable
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.render import render
from slidegen.rules.alphabet import MAX_VALUES, Alphabet
from slidegen.rules.expressions import Expression, Loops, Query, RejectedError, Tabulate, evaluate

MAX_WINDOWS = 2**18
# Up to this many, tabulating them all is quicker than asking MiniZinc which entries are read.
_FEW_WINDOWS = 2**14

# Tokens are joined by NUL here, which no token holds.
_LOOSE = r"[(),|\[\]]|/\\|\\/|<->|->|<-|xor|where|if|then|else|elseif|endif"
_VALUE = r"(?:\w+|'[^'\0]*')"
_ENTRY = r"w\0\[\0[^\[\]]*\]"
_COMPARISON = re.compile(
    rf"(?:^|\0(?:{_LOOSE}))\0{_ENTRY}"
    rf"\0(?:(?:=|==|!=|in)\0(?P<one>{_VALUE})|in\0\{{\0(?P<many>{_VALUE}(?:\0,\0{_VALUE})*)\0\}})"
    rf"(?=\0(?:{_LOOSE})\0|\0$)"
)
_LOOKUP = re.compile(rf"\0(\w+)\0\[\0{_ENTRY}\0\]")


class Reading:
    """Which entries of its window an expression reads, and which values it can tell apart."""

    def __init__(self, tabulate: Tabulate, expression: Expression, alphabet: Alphabet, width: int) -> None:
        self._tabulate = tabulate
        self._expression = expression
        self._alphabet = alphabet
        self._width = width

    @cached_property
    def _stand_in_of(self) -> list[int]:
        first_of: dict[Hashable, int] = {}
        return [
            first_of.setdefault(kind, at) for at, kind in enumerate(_kinds(self._expression, self._alphabet))
        ]

    @property
    def stand_ins(self) -> list[int]:
        """The first symbol of each sort."""
        return sorted(set(self._stand_in_of))

    @cached_property
    def offsets(self) -> list[int]:
        indices = _fixed_indices(self._expression)
        if None not in indices:
            return [at for at in range(self._width) if at + 1 in indices]
        if len(self.stand_ins) ** self._width > _FEW_WINDOWS and not self._expression.parameters:
            with suppress(RejectedError):
                return self._offsets_in_flatzinc()
        return list(range(self._width))

    def truth_table(self) -> TruthTable:
        alphabet = self._alphabet
        if len(alphabet) > MAX_VALUES:
            raise TooLargeError(
                f"its {len(alphabet):,} values are more than the {MAX_VALUES:,} that are tabulated"
            )
        group = {symbol: number for number, symbol in enumerate(self.stand_ins)}
        _check_size(len(group), len(self.offsets))
        numbers = alphabet.numbers_of(group)
        entries = [f"slide_v{at}" if at in self.offsets else str(numbers[0]) for at in range(self._width)]
        loops: Loops = [(f"slide_v{at}", numbers) for at in self.offsets] or [("slide_once", [0])]
        _, verdicts = _evaluate(self._tabulate, self._expression, alphabet, Query("bool", loops, entries))
        return TruthTable(
            set(self.offsets), len(group), [group[s] for s in self._stand_in_of], bytes(verdicts)
        )

    def _offsets_in_flatzinc(self) -> list[int]:
        """Compiled on variables, an entry that it does not read is mentioned only where it is declared."""
        expression = check_on_variables(self._tabulate, self._expression, self._alphabet)
        numbers = self._alphabet.numbers
        model = render("rules/entries_read.mzn.j2", expression=expression, width=self._width, numbers=numbers)
        uses = re.sub(r"^var [^:]*: slide_entry_\d+\b[^=;]*;$", "", self._tabulate.flatten(model), flags=re.M)
        return sorted({int(at) for at in re.findall(r"\bslide_entry_(\d+)", uses)})


def check_indices(expression: Expression, width: int) -> None:
    for index in _fixed_indices(expression):
        if index is not None and not 1 <= index <= width:
            raise GeneratorError(f"w[{index}] is outside the window, which is w[1..{width}]")


def check_on_variables(tabulate: Tabulate, expression: Expression, alphabet: Alphabet | None) -> Expression:
    """The reading that can be posted as a constraint."""
    return _evaluate(tabulate, expression, alphabet, Query("var bool", window=()))[0]


def check_on_fixed_entries(
    tabulate: Tabulate, expression: Expression, alphabet: Alphabet | None
) -> Expression:
    """The reading that can be tabulated later, unless it `needs_solver`."""
    return _evaluate(tabulate, expression, alphabet, Query("bool", window=()))[0]


def verdicts_on(
    tabulate: Tabulate, expression: Expression, alphabet: Alphabet, windows: Sequence[Sequence[int]]
) -> list[bool]:
    """On particular windows of symbols, all of one width."""
    if not windows:
        return []
    rows = [list(map(alphabet.number, window)) for window in windows]
    entries = [f"slide_rows[slide_at, {column}]" for column in range(1, len(rows[0]) + 1)]
    query = Query("bool", [("slide_at", range(1, len(rows) + 1))], entries, expression.on_booleans, rows)
    return list(map(bool, evaluate(tabulate, expression, query, ["w"])[1]))


def of_function(holds: Callable[[tuple[Any, ...]], bool], alphabet: Alphabet, width: int) -> TruthTable:
    _check_size(len(alphabet), width)
    verdicts = bytes(bool(holds(window)) for window in itertools.product(alphabet.values, repeat=width))
    return TruthTable(range(width), len(alphabet), range(len(alphabet)), verdicts)


def _check_size(values: int, entries: int) -> None:
    if values**entries > MAX_WINDOWS:
        raise TooLargeError(
            f"its {values}^{entries} windows are more than the {MAX_WINDOWS:,} that are tabulated"
        )


def _evaluate(
    tabulate: Tabulate, expression: Expression, alphabet: Alphabet | None, query: Query
) -> tuple[Expression, list[int]]:
    binary = alphabet is None or (alphabet.numbers[0] >= 0 and alphabet.numbers[-1] <= 1)
    known = [] if alphabet is None else ["w", *expression.scope.names]
    return evaluate(tabulate, expression, replace(query, maybe_booleans=binary), known)


def _fixed_indices(expression: Expression) -> list[int | None]:
    """For each mention of `w`, the number in `w[number]`, or None."""
    tokens = expression.tokens
    found = (
        re.fullmatch(r"\[ ([0-9]{1,9}) \]", " ".join(tokens[at + 1 : at + 4])) for at in _mentions(tokens)
    )
    return [index and int(index[1]) for index in found]


def _mentions(tokens: Sequence[str]) -> list[int]:
    """A string that interpolates may mention it too."""
    return [at for at, token in enumerate(tokens) if token in ("w", "'w'") or "\\(" in token]


def _kinds(expression: Expression, alphabet: Alphabet) -> Sequence[Hashable]:
    """For each symbol, all that the expression can see of it.

    That is the symbol itself, unless entries are only compared with constants and looked up in attributes.
    """
    everything = range(len(alphabet))
    text, attributes = "\0" + "\0".join(expression.tokens) + "\0", expression.scope.attributes
    comparisons = list(_COMPARISON.finditer(text))
    lookups = [name for name in _LOOKUP.findall(text) if name in attributes]
    if len(comparisons) + len(lookups) != len(_mentions(expression.tokens)):
        return everything
    words = [
        word.strip("'") for found in comparisons for word in (found["one"] or found["many"]).split("\0,\0")
    ]
    # A name that stands anywhere else may have been given another meaning.
    known = {*alphabet.names, *alphabet.groups, *attributes}
    named = [token for token in expression.tokens if token.strip("'") in known]
    numbers = [int(word) for word in words if re.fullmatch(r"[0-9]{1,18}", word)]
    listed = [word for word in words if word in known and word not in attributes]
    if len(listed) + len(lookups) != len(named) or len(listed) + len(numbers) != len(words):
        return everything
    sets = {*map(alphabet.members, listed)}
    sets.update(frozenset([alphabet.numbers.index(n)]) for n in numbers if n in alphabet.numbers)
    return [
        (*(symbol in members for members in sets), *(attributes[name][symbol] for name in lookups))
        for symbol in everything
    ]
