"""Internal. Slides a window's diagram: the state is the windows that are open and could still fail."""

from collections.abc import Hashable, Sequence
from typing import Any

from slidegen.rules.diagram import BREACH, SAFE, Diagram
from slidegen.rules.machine import Machine

_Open = tuple[int, ...]
_NO_MORE_WINDOWS = -1


class WindowMachine(Machine):
    """A state is the open windows, oldest first, and then the entries until the next one opens."""

    blank: _Open = ()

    def __init__(self, diagram: Diagram, step: int, circular: bool, *, stops_early: bool = False) -> None:
        self.diagram = diagram
        self.step = step
        self.circular = circular
        self.stops_early = stops_early
        self.overhang = diagram.width - 1 if circular else 0
        # BREACH has no children, and is never open.
        rows = [row or diagram.children[SAFE] for row in diagram.children]
        self._child_by_column = list(zip(*rows, strict=True))
        self._kinds = {children: column for column, children in enumerate(self._child_by_column)}
        self._kind_of = [self._kinds[children] for children in self._child_by_column]

    def kind(self, symbol: int) -> Hashable:
        return self._kind_of[self.diagram.column_of[symbol]]

    def remember(self, memory: _Open, symbol: int) -> _Open:
        # Steps count from the first entry, which is still to come, so any window may turn out to matter.
        if self.diagram.width <= self.step:
            return ()
        return self._advance((*memory, self.diagram.root), symbol)[0]

    def begin(self, memory: _Open) -> Hashable:
        width, remaining = self.diagram.width, self.diagram.remaining
        return (*(node for node in memory if (width - remaining[node]) % self.step == 0), 0)

    def read(self, state: _Open, symbol: int) -> tuple[Hashable, int]:
        windows, wait = state[:-1], state[-1]
        windows, breaches = self._advance((*windows, self.diagram.root) if wait == 0 else windows, symbol)
        if self.stops_early and not self.diagram.doomed.isdisjoint(windows):
            # On a line the sequence may end before the doomed window does. Later windows no longer matter.
            first = next(at for at, node in enumerate(windows) if node in self.diagram.doomed)
            return (*windows[: first + 1], _NO_MORE_WINDOWS), breaches + self.circular
        return (*windows, (wait - 1) % self.step), breaches

    def finish(self, state: _Open) -> tuple[Hashable, int]:
        return (state[:-1] or None) if self.circular else None, 0

    def wrap(self, state: _Open, symbol: int) -> tuple[Hashable, int]:
        windows, breaches = self._advance(state, symbol)
        return windows or None, breaches

    def span(self, symbols: Sequence[int], position: int) -> tuple[int, int]:
        return position - self.diagram.width + 1, position

    def effort(self, state: Any) -> int:
        return 1 + len(state or ()) // 16

    def strict(self) -> Machine:
        return WindowMachine(self.diagram, self.step, self.circular, stops_early=True)

    def _advance(self, windows: _Open, symbol: int) -> tuple[_Open, int]:
        child = self._child_by_column[self.diagram.column_of[symbol]]
        moved = tuple(filter(None, map(child.__getitem__, windows)))
        return (moved[1:], 1) if moved and moved[0] == BREACH else (moved, 0)
