"""Slides a window's diagram along a sequence: the state is the windows that are open and could still fail."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from slidegen.automata.diagram import FAILED, SAFE, Diagram
from slidegen.automata.machine import Horizon, Machine

_Open = tuple[int, ...]
_State = tuple[_Open, _Open, int]
_NO_MORE_WINDOWS = -1


@dataclass(frozen=True)
class Spacing:
    """Windows start at the offsets from the first entry that leave one of these remainders."""

    period: int = 1
    phases: frozenset[int] = frozenset([0])

    def starts(self, width: int, length: int, horizon: Horizon) -> list[int]:
        """Of the windows that end in the sequence. One that starts before it has a negative offset."""
        if horizon.circular:
            return self._among(range(length))
        return self._among(range(-min(len(horizon.before), width - 1), length - width + 1))

    def overhanging(self, width: int, length: int) -> list[int]:
        return self._among(range(max(0, length - width + 1), length))

    def reaches_back(self, width: int) -> bool:
        return bool(self._among(range(1 - width, 0)))

    def _among(self, offsets: range) -> list[int]:
        return [at for at in offsets if at % self.period in self.phases]


class WindowMachine(Machine):
    """A state holds the open windows, oldest first, and the phase of the next entry.

    Where the sequence continues, a window that starts in it fails as soon as it is doomed. One that started
    before it fails only when it is complete, so those are kept apart.
    """

    blank: tuple[_Open, int] = ((), 0)

    def __init__(
        self, diagram: Diagram, spacing: Spacing, horizon: Horizon, *, stops_early: bool = False
    ) -> None:
        self.diagram = diagram
        self.spacing = spacing
        self.horizon = horizon
        self.stops_early = stops_early
        self.overhang = diagram.width - 1 if horizon.circular else 0
        self._reaches_back = spacing.reaches_back(diagram.width)
        self.period = spacing.period if self._reaches_back else 1
        # FAILED has no children, and is never open.
        rows = [row or diagram.children[SAFE] for row in diagram.children]
        self._child_by_column = list(zip(*rows, strict=True))
        kinds = {children: column for column, children in enumerate(self._child_by_column)}
        self._kind_of = [kinds[children] for children in self._child_by_column]

    def kind(self, symbol: int) -> Hashable:
        return self._kind_of[self.diagram.column_of[symbol]]

    def pad(self, memory: tuple[_Open, int]) -> Hashable:
        return (), (memory[1] + 1) % self.period

    def remember(self, memory: tuple[_Open, int], symbol: int) -> Hashable:
        if not self._reaches_back:
            return memory
        windows, phase = memory
        return self._advance(self._opened(windows, phase), symbol)[0], (phase + 1) % self.period

    def can_begin(self, memory: tuple[_Open, int]) -> bool:
        return memory[1] == 0

    def begin(self, memory: tuple[_Open, int]) -> Hashable:
        return (memory[0], (), 0) if self.stops_early and self.horizon.continues else ((), memory[0], 0)

    def read(self, state: _State, symbol: int) -> tuple[Hashable, int]:
        inherited, windows, phase = state
        inherited, earlier = self._advance(inherited, symbol) if inherited else ((), 0)
        windows, failed = self._advance(self._opened(windows, phase), symbol)
        failed += earlier
        if self.stops_early and not self.diagram.doomed.isdisjoint(windows):
            # The sequence may end before the doomed window does. Later windows no longer matter.
            first = next(at for at, node in enumerate(windows) if node in self.diagram.doomed)
            must_end = self.horizon.circular or self.horizon.continues
            return (inherited, windows[: first + 1], _NO_MORE_WINDOWS), failed + must_end
        return (inherited, windows, (phase + 1) % self.spacing.period), failed

    def finish(self, state: _State) -> tuple[Hashable, int]:
        return (state[1] or None) if self.horizon.circular else None, 0

    def wrap(self, state: _Open, symbol: int) -> tuple[Hashable, int]:
        windows, failed = self._advance(state, symbol)
        return windows or None, failed

    def effort(self, state: Any) -> int:
        return 1 + sum(len(part) if isinstance(part, tuple) else 1 for part in state or ()) // 16

    def strict(self) -> Machine:
        return WindowMachine(self.diagram, self.spacing, self.horizon, stops_early=True)

    def _opened(self, windows: _Open, phase: int) -> _Open:
        return (*windows, self.diagram.root) if phase in self.spacing.phases else windows

    def _advance(self, windows: _Open, symbol: int) -> tuple[_Open, int]:
        child = self._child_by_column[self.diagram.column_of[symbol]]
        moved = tuple(filter(None, map(child.__getitem__, windows)))
        return (moved[1:], 1) if moved and moved[0] == FAILED else (moved, 0)
