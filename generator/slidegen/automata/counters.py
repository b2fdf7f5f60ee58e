"""The automaton with counters, which rule files and the catalogue both state."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

Formula = TypeVar("Formula")
"""A function of the counters, in whatever form its user needs: MiniZinc text, or a table of its values."""


@dataclass(frozen=True)
class Arc(Generic[Formula]):
    source: str | None
    """None for every state."""
    letters: Collection[Hashable] | None
    """None for every letter."""
    target: str | None
    """None keeps the state."""
    updates: Mapping[str, Formula] = field(default_factory=dict)
    """New values of counters, all worked out from the old ones."""
    guard: Formula | None = None
    cost: Formula | None = None


@dataclass(frozen=True)
class CounterAutomaton(Generic[Formula]):
    """Each letter takes the first arc that fits and whose guard passes. With none, the word is rejected."""

    states: Sequence[str]
    """The first is the start."""
    accepting: Collection[str]
    initial: Mapping[str, Formula]
    """The counters, with their first values."""
    arcs: Sequence[Arc[Formula]]

    def arcs_from(self, state: str, letter: Hashable) -> Iterator[Arc[Formula]]:
        """In order, whatever their guards."""
        for arc in self.arcs:
            if arc.source in (None, state) and (arc.letters is None or letter in arc.letters):
                yield arc

    def grid(self, letters: Sequence[Hashable]) -> list[list[Arc[Formula] | None]]:
        """The arc for each state and letter, of an automaton with no guards."""
        return [[next(self.arcs_from(state, letter), None) for letter in letters] for state in self.states]
