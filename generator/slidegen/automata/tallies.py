"""Totals that build up along a sequence, and limits on them: over a window, or over the whole."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from slidegen.automata.diagram import WindowTest
from slidegen.automata.machine import Machine


@dataclass(frozen=True)
class Limits:
    low: int | None
    high: int | None

    def distance(self, total: int) -> int:
        """0 within the limits."""
        short = 0 if self.low is None else max(0, self.low - total)
        return short + (0 if self.high is None else max(0, total - self.high))

    @property
    def cap(self) -> int:
        """A total that only rises need not be followed past this."""
        return max(0, (self.low or 0) if self.high is None else self.high + 1)


class Tally(ABC):
    """A small automaton whose transitions add to a total."""

    start: Hashable = None
    only_rises = True

    @abstractmethod
    def kind(self, symbol: int) -> Hashable:
        """The same for symbols that it does not tell apart."""

    @abstractmethod
    def read(self, state: Any, symbol: int) -> tuple[Hashable, int]:
        """The next state, and the gain."""

    def finish(self, state: Any) -> int:
        """What the end of the sequence adds."""
        return 0

    def total(self, symbols: Sequence[int]) -> int:
        state, total = self.start, 0
        for symbol in symbols:
            state, gain = self.read(state, symbol)
            total += gain
        return total + self.finish(state)


class Amounts(Tally):
    """Each symbol adds its amount, or else 0."""

    def __init__(self, amounts: Mapping[int, int]) -> None:
        self._amounts = amounts
        self.only_rises = min(amounts.values(), default=0) >= 0

    def kind(self, symbol: int) -> Hashable:
        return self._amounts.get(symbol, 0)

    def read(self, state: None, symbol: int) -> tuple[Hashable, int]:
        return None, self._amounts.get(symbol, 0)

    def total(self, symbols: Sequence[int]) -> int:
        return sum(self._amounts.get(symbol, 0) for symbol in symbols)


@dataclass(frozen=True)
class TallyTest(WindowTest):
    """The summary is the tally's state and its total."""

    tally: Tally
    limits: Limits

    @property
    def start(self) -> Hashable:
        return self.tally.start, 0

    def kind(self, symbol: int) -> Hashable:
        return self.tally.kind(symbol)

    def advance(self, summary: tuple[Hashable, int], offset: int, symbol: int) -> Hashable:
        state, gain = self.tally.read(summary[0], symbol)
        total = summary[1] + gain
        return state, min(total, self.limits.cap) if self.tally.only_rises else total

    def passes(self, summary: tuple[Hashable, int]) -> bool:
        return not self.limits.distance(summary[1] + self.tally.finish(summary[0]))


@dataclass
class WholeMachine(Machine):
    """Takes the whole sequence as one window, of a test that does not look at offsets."""

    test: WindowTest

    def kind(self, symbol: int) -> Hashable:
        return self.test.kind(symbol)

    def begin(self, memory: None) -> Hashable:
        return self.test.start

    def read(self, state: Hashable, symbol: int) -> tuple[Hashable, int]:
        return self.test.advance(state, 0, symbol), 0

    def finish(self, state: Hashable) -> tuple[Hashable, int]:
        return None, not self.test.passes(state)
