"""The test of one window, and its decision diagram (MDD), which is built without listing the windows."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from slidegen.automata.dfa import DEAD, Dfa, group_symbols, minimise
from slidegen.automata.symbols import OTHER, all_symbols
from slidegen.errors import TooLargeError

SAFE = 0
"""The window passes, whatever its remaining entries are."""
FAILED = 1
"""The window is complete, and fails."""

_MAX_EDGES = 1_500_000


class WindowTest(ABC):
    """Reads a window from the left, and keeps a summary of what it has read."""

    @property
    @abstractmethod
    def start(self) -> Hashable: ...

    @abstractmethod
    def kind(self, symbol: int) -> Hashable:
        """The same for symbols that the test does not tell apart."""

    @abstractmethod
    def advance(self, summary: Any, offset: int, symbol: int) -> Hashable: ...

    @abstractmethod
    def passes(self, summary: Any) -> bool: ...

    def summary(self, symbols: Sequence[int]) -> Any:
        summary = self.start
        for offset, symbol in enumerate(symbols):
            summary = self.advance(summary, offset, symbol)
        return summary

    def can_pass(self, front: Sequence[int], width: int, values: int) -> bool:
        """Whether listed values can complete a window that starts so."""
        symbols = {self.kind(symbol): symbol for symbol in range(values)}.values()
        summaries = {self.summary(front)}
        for offset in range(len(front), width):
            summaries = {self.advance(summary, offset, symbol) for summary in summaries for symbol in symbols}
        return any(map(self.passes, summaries))


@dataclass(frozen=True)
class Diagram:
    """A node is a window that has been read in part."""

    values: int
    width: int
    root: int
    column_of: Sequence[int]
    children: Sequence[Sequence[int]]
    remaining: Sequence[int]

    @cached_property
    def doomed(self) -> frozenset[int]:
        """The nodes that fail whatever listed values come."""
        columns = set(self.column_of[: self.values])
        found = {FAILED}
        for node in range(FAILED + 1, len(self.children)):
            if all(self.children[node][column] in found for column in columns):
                found.add(node)
        return frozenset(found)

    @cached_property
    def allowed_windows(self) -> int:
        columns = self.column_of[: self.values]
        shares = [columns.count(column) for column in range(max(columns) + 1)]
        failing = [0, 1]
        for children in self.children[FAILED + 1 :]:
            failing.append(
                sum(share * failing[child] for share, child in zip(shares, children, strict=False))
            )
        return int(self.values**self.width) - failing[self.root]

    def failing_rows(self, limit: int) -> list[list[frozenset[int]]] | None:
        """The windows of listed values that fail, as rows of sets; None if that takes over `limit` rows."""
        rows: list[tuple[int, list[frozenset[int]]]] = [(self.root, [])]
        for _ in range(self.width):
            longer = []
            for node, cells in rows:
                symbols_to: dict[int, list[int]] = {}
                for symbol in range(self.values):
                    symbols_to.setdefault(self.children[node][self.column_of[symbol]], []).append(symbol)
                longer += [
                    (to, [*cells, frozenset(symbols)]) for to, symbols in symbols_to.items() if to != SAFE
                ]
            if len(rows := longer) > limit:
                return None
        return [cells for _, cells in rows]

    def viable_fronts(self) -> Dfa:
        """Accepts the first entries of a window if they can be completed."""
        nodes = [self.root, *(node for node in range(len(self.children)) if node != self.root)]
        state_of = {node: DEAD if node in self.doomed else state for state, node in enumerate(nodes)}
        successors = [
            [state_of[child] for child in self.children[node] or self.children[SAFE]] for node in nodes
        ]
        costs = [(0,) * len(successors[0])] * len(successors)
        return minimise(Dfa(self.column_of, successors, costs, [node not in self.doomed for node in nodes]))


def build(test: WindowTest, width: int, values: int) -> Diagram:
    """Lists the summaries layer by layer, then merges those with equal children, from the last layer up."""
    column_of, columns = group_symbols([test.kind(max(symbol, OTHER)) for symbol in all_symbols(values)])
    symbols = [max(column[0], OTHER) for column in columns]
    layers: list[list[list[int]]] = []
    summaries = {test.start: 0}
    edges = 0
    for offset in range(width):
        edges += len(summaries) * len(symbols)
        if edges > _MAX_EDGES:
            raise TooLargeError(f"the test of one window takes over {_MAX_EDGES:,} steps to write down")
        reached: dict[Hashable, int] = {}
        layers.append(
            [
                [reached.setdefault(test.advance(summary, offset, s), len(reached)) for s in symbols]
                for summary in summaries
            ]
        )
        summaries = reached
    node_of = {(SAFE,) * len(symbols): SAFE, (): FAILED}
    remaining = [0, 0]
    nodes = [SAFE if test.passes(summary) else FAILED for summary in summaries]
    for left, layer in enumerate(reversed(layers), 1):
        nodes = [node_of.setdefault(tuple(nodes[at] for at in row), len(node_of)) for row in layer]
        remaining += [left] * (len(node_of) - len(remaining))
    return Diagram(values, width, nodes[0], column_of, list(node_of), remaining)


class RowsTest(WindowTest):
    """Matches rows of sets of symbols. The summary is the numbers of the rows that still match."""

    def __init__(self, rows: Sequence[Sequence[Collection[int]]], *, allowed: bool) -> None:
        self._rows = rows
        self._allowed = allowed
        self._cells = list(dict.fromkeys(frozenset(cell) for row in rows for cell in row))
        self._matching: dict[tuple[int, int], set[int]] = {}
        for number, row in enumerate(rows):
            for offset, cell in enumerate(row):
                for symbol in cell:
                    self._matching.setdefault((offset, symbol), set()).add(number)
        self._kinds: dict[int, list[int]] = {}
        for number, cell in enumerate(self._cells):
            for symbol in cell:
                self._kinds.setdefault(symbol, []).append(number)

    @cached_property
    def start(self) -> frozenset[int]:
        return frozenset(range(len(self._rows)))

    def kind(self, symbol: int) -> Hashable:
        return tuple(self._kinds.get(symbol, ()))

    def advance(self, summary: frozenset[int], offset: int, symbol: int) -> Hashable:
        return summary.intersection(self._matching.get((offset, symbol), ()))

    def passes(self, summary: frozenset[int]) -> bool:
        return bool(summary) == self._allowed


@dataclass(frozen=True)
class TruthTable(WindowTest):
    """A verdict for each choice of one of `groups` groups of symbols at each of `offsets`, in order.

    The summary is the part of the table that is left. A window that holds an unlisted value is false.
    """

    offsets: Collection[int]
    groups: int
    group_of: Sequence[int]
    verdicts: bytes
    wanted: bool = True

    @property
    def start(self) -> bytes:
        return self.verdicts

    def kind(self, symbol: int) -> Hashable:
        return OTHER if symbol == OTHER else self.group_of[symbol]

    def advance(self, summary: bytes, offset: int, symbol: int) -> bytes:
        if symbol == OTHER or 1 not in summary:
            return b""
        if offset not in self.offsets:
            return summary
        share = len(summary) // self.groups
        first = self.group_of[symbol] * share
        return summary[first : first + share]

    def passes(self, summary: bytes) -> bool:
        return (1 in summary) == self.wanted
