"""Internal. The test of one window as a decision diagram, built without listing the windows."""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from slidegen.rules.alphabet import OTHER, Alphabet
from slidegen.rules.checks import TooLargeError
from slidegen.rules.dfa import group_symbols

SAFE = 0
"""The window passes, whatever its remaining entries are."""
BREACH = 1
"""The window is complete, and fails."""

_MAX_EDGES = 1_500_000


@dataclass(frozen=True)
class Diagram:
    """A node is a window that has been read in part."""

    width: int
    root: int
    column_of: Sequence[int]
    children: Sequence[Sequence[int]]
    remaining: Sequence[int]

    @cached_property
    def doomed(self) -> frozenset[int]:
        """The nodes that fail whatever comes."""
        found = {BREACH}
        for node in range(BREACH + 1, len(self.children)):
            if found.issuperset(self.children[node]):
                found.add(node)
        return frozenset(found)

    def allowed_windows(self, values: int) -> int:
        columns = self.column_of[:values]
        shares = [columns.count(column) for column in range(max(columns) + 1)]
        failing = [0, 1]
        for children in self.children[BREACH + 1 :]:
            failing.append(
                sum(share * failing[child] for share, child in zip(shares, children, strict=False))
            )
        return int(values**self.width) - failing[self.root]


def build(
    alphabet: Alphabet,
    width: int,
    kind: Callable[[int], Hashable],
    start: Hashable,
    advance: Callable[[Any, int, int], Hashable],
    passes: Callable[[Any], bool],
) -> Diagram:
    """`advance(summary, offset, symbol)` sums up a window's first entries, and `passes` judges the whole."""
    column_of, columns = group_symbols([kind(max(symbol, OTHER)) for symbol in alphabet.symbols])
    symbols = [max(column[0], OTHER) for column in columns]
    layers: list[list[list[int]]] = []
    summaries = {start: 0}
    edges = 0
    for offset in range(width):
        edges += len(summaries) * len(symbols)
        if edges > _MAX_EDGES:
            raise TooLargeError(f"the test of one window takes over {_MAX_EDGES:,} steps to write down")
        reached: dict[Hashable, int] = {}
        layers.append(
            [
                [reached.setdefault(advance(summary, offset, symbol), len(reached)) for symbol in symbols]
                for summary in summaries
            ]
        )
        summaries = reached
    node_of = {(SAFE,) * len(symbols): SAFE, (): BREACH}
    remaining = [0, 0]
    nodes = [SAFE if passes(summary) else BREACH for summary in summaries]
    for left, layer in enumerate(reversed(layers), 1):
        nodes = [node_of.setdefault(tuple(nodes[at] for at in row), len(node_of)) for row in layer]
        remaining += [left] * (len(node_of) - len(remaining))
    return Diagram(width, nodes[0], column_of, list(node_of), remaining)


def of_count(alphabet: Alphabet, width: int, counted: Collection[int], low: int, high: int | None) -> Diagram:
    cap = low if high is None else high + 1
    return build(
        alphabet,
        width,
        counted.__contains__,
        0,
        lambda total, _, symbol: min(cap, total + (symbol in counted)),
        lambda total: total >= low and (high is None or total <= high),
    )


def of_rows(alphabet: Alphabet, width: int, rows: Collection[Sequence[int]], *, allowed: bool) -> Diagram:
    # A prefix tree, with 0 for a window that matches no row.
    branch: dict[tuple[int, int], int] = {}
    for row in rows:
        node = 1
        for symbol in row:
            node = branch.setdefault((node, symbol), len(branch) + 2)
    mentioned = {symbol for _, symbol in branch}
    return build(
        alphabet,
        width,
        lambda symbol: symbol if symbol in mentioned else OTHER,
        1,
        lambda node, _, symbol: branch.get((node, symbol), 0),
        lambda node: bool(node) == allowed,
    )


@dataclass(frozen=True)
class TruthTable:
    """A verdict for each choice of one of `groups` groups of symbols at each of `offsets`, in order."""

    width: int
    offsets: Collection[int]
    groups: int
    group_of: Sequence[int]
    verdicts: bytes


def of_truth(alphabet: Alphabet, truth: TruthTable, *, wanted: bool = True) -> Diagram:
    def advance(verdicts: bytes, offset: int, symbol: int) -> bytes:
        if symbol == OTHER or 1 not in verdicts:
            return b""
        if offset not in truth.offsets:
            return verdicts
        share = len(verdicts) // truth.groups
        return verdicts[truth.group_of[symbol] * share :][:share]

    return build(
        alphabet,
        truth.width,
        lambda symbol: OTHER if symbol == OTHER else truth.group_of[symbol],
        truth.verdicts,
        advance,
        lambda verdicts: (1 in verdicts) == wanted,
    )
