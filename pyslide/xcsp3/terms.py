"""What the text of an element stands for."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pyslide.xcsp3.document import Unsupported, excerpt

MAX_INTEGER = 2**31 - 2  # Gecode's largest.

INTEGER = re.compile(r"[-+]?[0-9]+")
IDENTIFIER = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
SYMBOL = re.compile(r"[A-Za-z_][A-Za-z0-9_-]*")


@dataclass(frozen=True)
class Values:
    """A set of integers, or of symbols by their number, as sorted ranges that do not touch."""

    ranges: tuple[tuple[int, int], ...]
    symbolic: bool = False

    @staticmethod
    def joining(ranges: Iterable[tuple[int, int]], symbolic: bool = False) -> "Values":
        joined: list[tuple[int, int]] = []
        for low, high in sorted(ranges):
            if joined and low <= joined[-1][1] + 1:
                joined[-1] = joined[-1][0], max(high, joined[-1][1])
            elif low <= high:
                joined.append((low, high))
        return Values(tuple(joined), symbolic)

    @staticmethod
    def of(values: Iterable[int], symbolic: bool = False) -> "Values":
        return Values.joining(((value, value) for value in values), symbolic)

    @staticmethod
    def union(sets: Iterable["Values"]) -> "Values":
        distinct = {id(values): values for values in sets}.values()
        symbolic = all_symbolic(values.symbolic for values in distinct)
        return Values.joining({part for values in distinct for part in values.ranges}, symbolic)

    def without(self, other: "Values") -> "Values":
        kept = []
        for low, high in self.ranges:
            for other_low, other_high in other.ranges:
                if other_low <= high and low <= other_high:
                    kept.append((low, other_low - 1))
                    low = other_high + 1
            kept.append((low, high))
        return Values.joining(kept, self.symbolic)

    @property
    def low(self) -> int:
        return self.ranges[0][0]

    @property
    def high(self) -> int:
        return self.ranges[-1][1]

    def __len__(self) -> int:
        return sum(high - low + 1 for low, high in self.ranges)

    def __iter__(self) -> Iterator[int]:
        return (value for low, high in self.ranges for value in range(low, high + 1))

    def __contains__(self, value: int) -> bool:
        after = bisect_right(self.ranges, (value, MAX_INTEGER + 1))
        return after > 0 and value <= self.ranges[after - 1][1]


@dataclass(frozen=True, slots=True)
class Variable:
    """A variable or the cell of an array. `name` is its name in MiniZinc."""

    name: str
    index: tuple[int, ...]
    domain: Values


@dataclass(frozen=True)
class Symbol:
    number: int


@dataclass(frozen=True)
class Call:
    operator: str
    operands: tuple["Term", ...]


Term = int | Symbol | Variable | Call | Values


def integer(word: str) -> int:
    if not INTEGER.fullmatch(word):
        raise Unsupported(f"has {excerpt(word)} where an integer is expected")
    if len(word) > 20 or abs(int(word)) > MAX_INTEGER:
        raise Unsupported(f"has {excerpt(word)}, which is beyond the limit of {MAX_INTEGER:,}")
    return int(word)


def interval(word: str) -> tuple[int, int]:
    low, dots, high = word.partition("..")
    return integer(low), integer(high if dots else low)


def is_symbolic(term: Term) -> bool:
    if isinstance(term, Variable):
        return term.domain.symbolic
    if isinstance(term, Call):
        return term.operator == "if" and is_symbolic(term.operands[-1])
    return isinstance(term, Symbol) or (isinstance(term, Values) and term.symbolic)


def all_symbolic(answers: Iterable[bool]) -> bool:
    kinds = set(answers)
    if len(kinds) > 1:
        raise Unsupported("mixes symbolic and integer values")
    return kinds == {True}


def constant(term: Term) -> int | None:
    return term if isinstance(term, int) else term.number if isinstance(term, Symbol) else None


def domain_of(term: Term) -> Values:
    if isinstance(term, Variable):
        return term.domain
    value = constant(term)
    if value is None:
        raise Unsupported("takes variables and values here, but no expression or range")
    return Values.of([value], is_symbolic(term))


def parts_of(term: Term) -> Iterator[Term]:
    yield term
    if isinstance(term, Call):
        for operand in term.operands:
            yield from parts_of(operand)
