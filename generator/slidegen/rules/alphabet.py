"""Internal. The values of a sequence. A symbol is a value's position among them, or a marker."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from slidegen import names
from slidegen.errors import GeneratorError
from slidegen.rules import checks
from slidegen.rules.model import Value

# The markers are negative, so they index the end of a list that has an entry for every symbol.
OTHER = -1
"""Any value that is not listed."""
END = -2
"""Follows the last entry. On a ring, the first entries then come again."""
START = -3
"""Stands between the values that came before and the first entry."""
MARKERS = (START, END, OTHER)

MAX_VALUES = 10_000


@dataclass(frozen=True)
class Alphabet:
    numbers: Sequence[int]
    """What each symbol is in the model, in rising order."""
    names: Sequence[str] = ()

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def values(self) -> Sequence[Value]:
        return self.names or self.numbers

    @property
    def symbols(self) -> list[int]:
        return [*range(len(self)), *MARKERS]

    def number(self, symbol: int) -> int:
        if symbol >= 0:
            return self.numbers[symbol]
        return self.numbers[0] - 1 if symbol == OTHER else self.numbers[-1] - symbol - 1

    def symbol(self, value: object) -> int:
        if isinstance(value, str | int) and value in self._symbol_of:
            return self._symbol_of[value]
        if isinstance(value, str) and not self.names:
            raise GeneratorError(f"unknown value {value!r}; the values are integers, written with no quotes")
        advice = names.suggestion(str(value), map(str, self.values))
        raise GeneratorError(f"unknown value {value!r}; {advice}")

    def word(self, values: object, key: str) -> tuple[int, ...]:
        return tuple(map(self.symbol, checks.items(values, key)))

    def subset(self, values: Any, key: str) -> frozenset[int]:
        if isinstance(values, str | int):
            values = [values]
        elif isinstance(values, set | frozenset):
            values = list(values)
        if not (symbols := self.word(values, key)):
            raise GeneratorError(f"{key} must list at least one value")
        return frozenset(symbols)

    def spell(self, symbols: Iterable[int]) -> list[str]:
        words = {OTHER: "any other value", END: "the end", START: "the start"}
        return [words.get(symbol) or str(self.values[symbol]) for symbol in symbols]

    @cached_property
    def _symbol_of(self) -> dict[Value, int]:
        return {value: symbol for symbol, value in enumerate(self.values)}


def read_alphabet(values: Any, limit: int | None = MAX_VALUES) -> Alphabet:
    if isinstance(values, str) or (isinstance(values, range) and values.step == 1):
        alphabet = Alphabet(checks.integer_range(values, "values"))
    else:
        alphabet = _listed(checks.items(values, "values"))
    if limit is not None and len(alphabet) > limit:
        raise GeneratorError(f"values has {len(alphabet):,} members, above the limit of {limit:,}")
    return alphabet


def split_values(typed: Sequence[str], values: Any) -> list[Value]:
    """A sequence as people type it: with commas or spaces, in brackets or not."""
    alphabet = read_alphabet(values)
    found: list[Value] = []
    for piece in (piece.strip().strip("\"'") for text in typed for piece in text.strip(" []").split(",")):
        for word in [piece] if piece in alphabet.names else piece.split():
            found.append(int(word) if re.fullmatch(r"[-+]?[0-9]{1,18}", word) else word)
    return found


def _listed(values: Sequence[Any]) -> Alphabet:
    if not values:
        raise GeneratorError("values must list at least one value")
    if all(isinstance(value, str) for value in values):
        for name in values:
            _check_value_name(name)
        alphabet = Alphabet(range(1, len(values) + 1), tuple(values))
    elif all(isinstance(value, int) for value in values):
        alphabet = Alphabet(tuple(sorted(checks.integer(int(value), "a value") for value in values)))
    else:
        raise GeneratorError("values must be all names or all whole numbers")
    value, times = Counter(values).most_common(1)[0]
    if times > 1:
        raise GeneratorError(f"values lists {value!r} twice")
    return alphabet


def _check_value_name(name: str) -> None:
    if name in names.KEYWORDS:
        raise GeneratorError(f"the value {name!r} is a word that MiniZinc reserves; choose another")
    if name.lstrip("-").isdecimal():
        raise GeneratorError(f"the value {name!r} is a number in quotes; write it without them")
    if not name.strip() or not name.isprintable() or "'" in name or "\\" in name:
        raise GeneratorError(f"the value {name!r} cannot be the name of a member of a MiniZinc enum")


def set_literal(numbers: Sequence[int]) -> str:
    """A MiniZinc set, from numbers in rising order."""
    if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"{numbers[0]}..{numbers[-1]}"
    return "{" + ", ".join(map(str, numbers)) + "}"
