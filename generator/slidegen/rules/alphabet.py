"""The values of a sequence, and the groups of them."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from slidegen import names
from slidegen.automata.symbols import END, OTHER, START
from slidegen.errors import GeneratorError
from slidegen.rules import checks
from slidegen.rules.model import Value

MAX_VALUES = 10_000
ANY = "*"
FREE = "?"


@dataclass(frozen=True)
class Alphabet:
    numbers: Sequence[int]
    """What each symbol is in the model, in rising order."""
    names: Sequence[str] = ()
    groups: Mapping[str, frozenset[int]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def values(self) -> Sequence[Value]:
        return self.names or self.numbers

    def number(self, symbol: int) -> int:
        if symbol >= 0:
            return self.numbers[symbol]
        return self.numbers[0] - 1 if symbol == OTHER else self.numbers[-1] - symbol - 1

    def symbol(self, value: object) -> int:
        if isinstance(value, str | int) and value in self._symbol_of:
            return self._symbol_of[value]
        if isinstance(value, str) and value in self.groups:
            raise GeneratorError(f"{value!r} is a group, but one value is needed here")
        if isinstance(value, str) and not self.names and not self.groups:
            raise GeneratorError(f"unknown value {value!r}; the values are integers, written with no quotes")
        advice = names.suggestion(str(value), [*map(str, self.values), *self.groups])
        raise GeneratorError(f"unknown value {value!r}; {advice}")

    def word(self, values: object, key: str) -> tuple[int, ...]:
        return tuple(map(self.symbol, checks.items(values, key)))

    def members(self, name: object) -> frozenset[int]:
        """Of a group, or of one value."""
        if isinstance(name, str) and name in self.groups:
            return self.groups[name]
        return frozenset([self.symbol(name)])

    def cell(self, name: object) -> frozenset[int]:
        """As `members`, or anything at all for the wildcard."""
        if name == ANY and ANY not in self.names:
            return frozenset([*range(len(self)), OTHER])
        return self.members(name)

    def subset(self, values: Any, key: str) -> frozenset[int]:
        if isinstance(values, str | int):
            values = [values]
        elif isinstance(values, set | frozenset):
            values = list(values)
        if not (listed := checks.items(values, key)):
            raise GeneratorError(f"{key} must list at least one value")
        return frozenset().union(*map(self.members, listed))

    def by_value(self, table: object, key: str) -> dict[int, Any]:
        """The entry for each symbol, from a table whose keys are values or groups."""
        entries: dict[int, Any] = {}
        for name, entry in checks.table(table, key).items():
            for symbol in self.members(as_value(name) if isinstance(name, str) else name):
                if entries.setdefault(symbol, entry) != entry:
                    raise GeneratorError(f"{key} has two different entries for {self.values[symbol]!r}")
        return entries

    def with_groups(self, groups: object) -> "Alphabet":
        """A group may list the groups above it."""
        alphabet = self
        for name, members in checks.table(groups, "groups").items():
            with checks.place(f"groups.{names.one_line(str(name))}"):
                _check_value_name(checks.text(name, "a group's name"), "group")
                if name in self.names or name == ANY:
                    raise GeneratorError("that name already stands for a value; choose another")
                alphabet = replace(alphabet, groups={**alphabet.groups, name: alphabet.subset(members, "it")})
        return alphabet

    def listing(self, symbols: Collection[int]) -> str:
        for name, members in self.groups.items():
            if members == frozenset(symbols):
                return name
        words = self.spell(sorted(symbols))
        return "{" + ", ".join(words[:10] + ["..."] * (len(words) > 10)) + "}"

    def numbers_of(self, symbols: Iterable[int]) -> list[int]:
        return sorted(map(self.number, symbols))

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


def as_value(word: str) -> Value:
    return int(word) if re.fullmatch(r"[-+]?[0-9]{1,18}", word) else word


def split_values(typed: Sequence[str], values: Any, blank: Value | None = None) -> list[Value]:
    """A sequence as people type it: with commas or spaces, in brackets or not."""
    alphabet = read_alphabet(values)
    found: list[Value] = []
    texts = [text if text in alphabet.names else text.strip(" []") for text in typed]
    # A comma at the edge of a word is the same separator as the space beside it.
    joined = ",".join(
        text.removesuffix(",") if at < len(texts) - 1 else text for at, text in enumerate(texts)
    )
    pieces = texts if all(text in alphabet.names for text in texts) else joined.split(",")
    for piece in (piece.strip().strip("\"'") for piece in (pieces if any(texts) else ())):
        if piece:
            found += map(as_value, [piece] if piece in alphabet.names else piece.split())
        elif blank is not None:
            found.append(blank)
        else:
            raise GeneratorError(
                f"entry {len(found) + 1} is empty; fill it in, or say what it means with --blank"
            )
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


def _check_value_name(name: str, what: str = "value") -> None:
    if name in names.KEYWORDS:
        raise GeneratorError(f"the {what} {name!r} is a word that MiniZinc reserves; choose another")
    if name.lstrip("-").isdecimal():
        raise GeneratorError(f"the {what} {name!r} is a number in quotes; write it without them")
    if not name.strip() or not name.isprintable() or "'" in name or "\\" in name:
        raise GeneratorError(f"the {what} {name!r} cannot be the name of a member of a MiniZinc enum")
