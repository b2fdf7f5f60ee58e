"""The machines for the lengths of maximal runs."""

from collections.abc import Collection, Hashable
from dataclasses import dataclass, replace

from slidegen.automata.machine import Machine


@dataclass
class _RunMachine(Machine):
    members: Collection[int]
    low: int
    high: int | None

    @property
    def cap(self) -> int:
        """Counting further changes nothing."""
        return max(self.low, 1) if self.high is None else self.high + 1

    def kind(self, symbol: int) -> Hashable:
        return symbol in self.members

    def _outside(self, number: int) -> bool:
        return number < self.low or (self.high is not None and number > self.high)

    def _extend(self, length: int, symbol: int, *, may_be_short: bool = False) -> tuple[int, int]:
        """A run is a violation once: as it grows too long, or as it stops too short."""
        if symbol in self.members:
            return min(self.cap, length + 1), length == self.high
        return 0, 0 < length < self.low and not may_be_short


@dataclass
class LineRunMachine(_RunMachine):
    """A state is the run's length, whether it touches the front, and whether x has begun."""

    open_start: bool
    open_end: bool
    blank = (0, True)

    def remember(self, memory: tuple[int, bool], symbol: int) -> Hashable:
        length, at_front = memory
        return self._extend(length, symbol)[0], at_front and symbol in self.members

    def begin(self, memory: tuple[int, bool]) -> Hashable:
        # A run that was already too long is a violation of this sequence only if it goes on.
        length, at_front = memory
        return length if self.high is None else min(length, self.high), at_front and self.open_start, False

    def read(self, state: tuple[int, bool, bool], symbol: int) -> tuple[Hashable, int]:
        length, violations = self._extend(state[0], symbol, may_be_short=state[1])
        return (length, state[1] and symbol in self.members, True), violations

    def finish(self, state: tuple[int, bool, bool]) -> tuple[Hashable, int]:
        length, _, begun = state
        return None, begun and not self.open_end and 0 < length < self.low


@dataclass
class CyclicRunMachine(_RunMachine):
    """A state is the run's length and whether it is the first run, which is judged when it comes again."""

    stops_early: bool = False

    def __post_init__(self) -> None:
        self.overhang = self.cap

    def begin(self, memory: None) -> Hashable:
        return 0, True

    def read(self, state: tuple[int, bool], symbol: int) -> tuple[Hashable, int]:
        length, violations = self._extend(state[0], symbol, may_be_short=state[1])
        first = state[1] and symbol in self.members
        return (length, first), violations if self.stops_early or not first else 0

    def finish(self, state: tuple[int, bool]) -> tuple[Hashable, int]:
        length, first = state
        if first:
            return None, length > 0 and self._outside(length)
        return length if length < self.cap else None, 0

    def wrap(self, state: int, symbol: int) -> tuple[Hashable, int]:
        length, violations = self._extend(state, symbol)
        return length if 0 < length < self.cap else None, violations

    def strict(self) -> Machine:
        return replace(self, stops_early=True)
