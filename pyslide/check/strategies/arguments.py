"""Internal. Strategies for the arguments of sequence constraints, in all the shapes that users may pass."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Variable
from pyslide.check.model import literal

T = TypeVar("T")
_ENUM = ("Red", "Green", "Blue")


@dataclass(frozen=True)
class Alphabet:
    """The values that a table or automaton speaks of, and one that it does not."""

    values: Sequence[int]
    stranger: int | None = None
    kind: str = "int"
    declared: str | None = None

    @property
    def declarations(self) -> list[str]:
        return [f"enum Colour = {{{', '.join(_ENUM)}}}"] if self.kind == "enum" else []

    @property
    def index_set(self) -> str:
        return "Colour" if self.kind == "enum" else f"{self.values[0]}..{self.values[-1]}"

    def show(self, value: int) -> str:
        if self.kind == "enum":
            return _ENUM[value - 1]
        return literal(bool(value) if self.kind == "bool" else value)

    def table(self, rows: Sequence[Sequence[int]], k: int) -> str:
        cells = ", ".join(self.show(value) for row in rows for value in row)
        return f"array2d(1..{len(rows)}, 1..{k}, [{cells}])"


RANGES = (
    Alphabet([1, 2], 3),
    Alphabet([1, 2, 3], 0),
    Alphabet([0, 1], 2),
    Alphabet([-1, 0, 1], 5),
    Alphabet([1, 2, 3, 4], 6),
    Alphabet([1, 2, 3], kind="enum"),
    Alphabet([0, 1], kind="bool"),
    Alphabet([4, 5], 999_999, declared="0..1000000"),
    Alphabet([1, 2], -7, declared="int"),
)
ALPHABETS = (*RANGES, Alphabet([2, 7, 100], 50), Alphabet([-40_000, 3, 900_000], 4))


@dataclass(frozen=True)
class Word:
    """A sequence whose entries are variables, by name, or fixed values."""

    alphabet: Alphabet
    entries: Sequence[str | int]
    variables: Sequence[Variable]
    first_index: int

    @property
    def repeats(self) -> bool:
        names = [entry for entry in self.entries if isinstance(entry, str)]
        return len(set(names)) < len(names)

    @property
    def cells(self) -> str:
        return "[" + ", ".join(e if isinstance(e, str) else self.alphabet.show(e) for e in self.entries) + "]"

    def __str__(self) -> str:
        return f"array1d({self.first_index}..{self.first_index + len(self.entries) - 1}, {self.cells})"

    def values(self, assignment: Assignment) -> list[int]:
        return [int(assignment[entry]) if isinstance(entry, str) else entry for entry in self.entries]

    def case(
        self, call: str, holds: Callable[[list[int], Assignment], bool], *others: Variable, strong: bool
    ) -> Case:
        return Case(
            variables=[*self.variables, *others],
            call=call,
            holds=lambda assignment: holds(self.values(assignment), assignment),
            declarations=self.alphabet.declarations,
            domain_consistent=strong and not self.repeats,
        )


def chance(percent: int) -> st.SearchStrategy[bool]:
    """Shrinks to False. Hypothesis favours the ends of an integer range, but samples a list evenly."""
    return st.sampled_from([False] * (20 - percent // 5) + [True] * (percent // 5))


@st.composite
def subsets(draw: st.DrawFn, items: Sequence[T], percent: int) -> list[T]:
    return [item for item in items if draw(chance(percent))]


@st.composite
def words(
    draw: st.DrawFn, alphabet: Alphabet, *, length: int | None = None, size: int = 150, name: str = "x"
) -> Word:
    """`size` caps the number of assignments."""
    entries: list[str | int] = []
    variables: list[Variable] = []
    may_repeat = draw(chance(15))
    for _ in range(draw(st.sampled_from([0, 1, 2, 3, 4, 4, 5, 5, 6, 6, 7, 8])) if length is None else length):
        holes = draw(subsets(alphabet.values, 15))
        domain = [value for value in alphabet.values if value not in holes] or list(alphabet.values[:1])
        if alphabet.stranger is not None and draw(chance(15)):
            domain = sorted([*domain, alphabet.stranger])
        if variables and may_repeat and draw(chance(30)):
            entries.append(draw(st.sampled_from(variables)).name)
        elif math.prod(len(variable.values) for variable in variables) * len(domain) > size or draw(
            chance(5)
        ):
            entries.append(draw(st.sampled_from(domain)))
        else:
            values: list[Any] = [bool(value) for value in domain] if alphabet.kind == "bool" else domain
            declared = "Colour" if alphabet.kind == "enum" else alphabet.declared
            variables.append(Variable(f"{name}{len(variables) + 1}", values, declared))
            entries.append(variables[-1].name)
    return Word(alphabet, entries, variables, draw(st.sampled_from([1, 0, -3, 5])))


@st.composite
def tables(draw: st.DrawFn, alphabet: Alphabet, k: int) -> list[tuple[int, ...]]:
    """Random, or monotone; possibly empty, and possibly with a repeated row."""
    windows = list(itertools.product(alphabet.values, repeat=k))
    if draw(chance(20)):
        weight = dict(zip(alphabet.values, draw(st.permutations([0, 1, 1, 2])), strict=False))
        most = draw(st.integers(0, k))
        return [window for window in windows if sum(weight[value] for value in window) <= most]
    rows = draw(subsets(windows, draw(st.sampled_from([30, 50, 70, 70, 85]))))
    return rows + draw(subsets(rows[:1], 25))


@st.composite
def results(draw: st.DrawFn, name: str, likely: Sequence[int]) -> Variable:
    """A count, cost or distance: a few values with holes, sometimes declared wide."""
    values = draw(st.lists(st.sampled_from(likely), min_size=1, max_size=3, unique=True))
    return Variable(name, sorted(values), draw(st.sampled_from([None, None, None, "-1000000..1000000"])))


def matrix(cells: Mapping[tuple[int, int], Any], alphabet: Alphabet) -> str:
    """An array indexed by state and value."""
    states = max(state for state, _ in cells)
    return f"array2d(1..{states}, {alphabet.index_set}, {literal(list(cells.values()))})"
