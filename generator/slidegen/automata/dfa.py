"""Deterministic automata with costs on their transitions: unfolding, products, minimising."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TypeVar

from slidegen.automata.symbols import MARKERS
from slidegen.errors import TooLargeError

DEAD = -1
State = TypeVar("State", bound=Hashable)


@dataclass(frozen=True)
class Size:
    states: int
    transitions: int

    def __str__(self) -> str:
        return f"{counted(self.states, 'state')}, {counted(self.transitions, 'transition')}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@dataclass(frozen=True)
class Dfa:
    """Starts in state 0. Symbols that it does not tell apart share a column."""

    column_of: Sequence[int]
    targets: Sequence[Sequence[int]]
    """The next state, by state and column."""
    costs: Sequence[Sequence[int]]
    accepting: Sequence[bool]

    @cached_property
    def size(self) -> Size:
        return Size(len(self.targets), sum(len(row) - row.count(DEAD) for row in self.targets))

    @cached_property
    def columns(self) -> list[list[int]]:
        """The symbols of each column."""
        return group_symbols(self.column_of)[1]

    def target(self, state: int, symbol: int) -> int:
        return DEAD if state == DEAD else self.targets[state][self.column_of[symbol]]

    def accepts(self, symbols: Iterable[int]) -> bool:
        state = reduce(self.target, symbols, 0)
        return state != DEAD and self.accepting[state]


def group_symbols(kinds: Sequence[Hashable]) -> tuple[list[int], list[list[int]]]:
    """Gives symbols of one kind one column: the column of each symbol, and the symbols of each column."""
    column_of = _numbered(kinds)
    columns: list[list[int]] = [[] for _ in range(max(column_of) + 1)]
    for symbol in (*range(len(kinds) - len(MARKERS)), *MARKERS):
        columns[column_of[symbol]].append(symbol)
    return column_of, columns


def unfold(
    start: State,
    kinds: Sequence[Hashable],
    step: Callable[[State, int], tuple[State, int] | None],
    accepts: Callable[[State], bool],
    limit: int,
    effort: Callable[[State], int] = lambda _: 1,
) -> Dfa:
    """The states that `step` reaches. `limit` bounds the steps tried, each weighed by its state's effort."""
    column_of, columns = group_symbols(kinds)
    symbols = [column[0] for column in columns]
    states, number_of = [start], {start: 0}
    successors, costs = [], []
    spent = 0
    for state in states:
        spent += len(symbols) * effort(state)
        if spent > limit:
            raise TooLargeError(f"its automaton is too large (stopped at {len(states):,} states)")
        targets, prices = [], []
        for symbol in symbols:
            if (outcome := step(state, symbol)) is None:
                targets.append(DEAD)
                prices.append(0)
                continue
            number = number_of.setdefault(outcome[0], len(states))
            if number == len(states):
                states.append(outcome[0])
            targets.append(number)
            prices.append(outcome[1])
        successors.append(tuple(targets))
        costs.append(tuple(prices))
    return Dfa(column_of, successors, costs, [accepts(state) for state in states])


def product(first: Dfa, second: Dfa, limit: int) -> Dfa:
    """Accepts what both accept, at the sum of their costs."""

    def step(state: tuple[int, int], symbol: int) -> tuple[tuple[int, int], int] | None:
        (one, two), left, right = state, first.column_of[symbol], second.column_of[symbol]
        target = (first.targets[one][left], second.targets[two][right])
        return None if DEAD in target else (target, first.costs[one][left] + second.costs[two][right])

    kinds = list(zip(first.column_of, second.column_of, strict=True))
    return unfold((0, 0), kinds, step, lambda at: first.accepting[at[0]] and second.accepting[at[1]], limit)


def minimise(dfa: Dfa) -> Dfa:
    """The smallest equivalent automaton, with its states numbered breadth first. So it is canonical."""
    sources: list[list[tuple[int, int]]] = [[] for _ in dfa.targets]
    for state, row in enumerate(dfa.targets):
        for column, target in enumerate(row):
            if target != DEAD:
                sources[target].append((column, state))
    live = _live_states(dfa, sources)
    if 0 not in live:
        return Dfa([0] * len(dfa.column_of), [(DEAD,)], [(0,)], [False])

    def outline(state: int) -> Hashable:
        edges = zip(dfa.targets[state], dfa.costs[state], strict=True)
        return dfa.accepting[state], tuple(cost if target in live else None for target, cost in edges)

    block_of = _refine({state: outline(state) for state in live}, sources)
    kept, number_of = [0], {block_of[0]: 0}
    for state in kept:
        for target in dfa.targets[state]:
            if target in live and number_of.setdefault(block_of[target], len(kept)) == len(kept):
                kept.append(target)
    renamed = {state: number_of[block] for state, block in block_of.items() if block in number_of}
    successors = [[renamed.get(target, DEAD) for target in dfa.targets[state]] for state in kept]
    costs = [
        [cost if target in live else 0 for target, cost in zip(dfa.targets[at], dfa.costs[at], strict=True)]
        for at in kept
    ]
    return _merge_columns(Dfa(dfa.column_of, successors, costs, [dfa.accepting[state] for state in kept]))


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    number_of: dict[Hashable, int] = {}
    return [number_of.setdefault(key, len(number_of)) for key in keys]


def _live_states(dfa: Dfa, sources: Sequence[Sequence[tuple[int, int]]]) -> set[int]:
    pending = [state for state, accepting in enumerate(dfa.accepting) if accepting]
    live = set(pending)
    while pending:
        for _, source in sources[pending.pop()]:
            if source not in live:
                live.add(source)
                pending.append(source)
    return live


def _refine(outlines: dict[int, Hashable], sources: Sequence[Sequence[tuple[int, int]]]) -> dict[int, int]:
    """Hopcroft's algorithm: splits the states of each outline until a block's members move alike."""
    block_of = dict(zip(outlines, _numbered(outlines.values()), strict=True))
    blocks: list[set[int]] = [set() for _ in range(max(block_of.values()) + 1)]
    for state, block in block_of.items():
        blocks[block].add(state)
    pending = list(range(len(blocks)))
    while pending:
        by_column = defaultdict(list)
        for target in blocks[pending.pop()]:
            for column, source in sources[target]:
                by_column[column].append(source)
        for entering in by_column.values():
            by_block = defaultdict(set)
            for source in entering:
                by_block[block_of[source]].add(source)
            for block, inside in by_block.items():
                if len(inside) == len(blocks[block]):
                    continue
                # The smaller half becomes the new block, which is what keeps this n log n.
                smaller = inside if 2 * len(inside) <= len(blocks[block]) else blocks[block] - inside
                blocks[block] -= smaller
                block_of.update(dict.fromkeys(smaller, len(blocks)))
                pending.append(len(blocks))
                blocks.append(smaller)
    return block_of


def _merge_columns(dfa: Dfa) -> Dfa:
    contents = _numbered(zip(zip(*dfa.targets, strict=True), zip(*dfa.costs, strict=True), strict=True))
    column_of, columns = group_symbols([contents[column] for column in dfa.column_of])
    kept = [dfa.column_of[symbols[0]] for symbols in columns]
    successors = [tuple(row[column] for column in kept) for row in dfa.targets]
    costs = [tuple(row[column] for column in kept) for row in dfa.costs]
    return Dfa(column_of, successors, costs, dfa.accepting)
