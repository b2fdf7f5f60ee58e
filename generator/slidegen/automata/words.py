"""The sequences of one length that an automaton accepts: how many, one of them, random ones."""

from collections.abc import Iterator, Sequence
from random import Random

from slidegen.automata.dfa import DEAD, Dfa


def reached_states(dfa: Dfa) -> Iterator[frozenset[int]]:
    """After 0 entries, 1 entry, and so on."""
    layer = frozenset([0])
    following: dict[frozenset[int], frozenset[int]] = {}
    while True:
        yield layer
        if layer not in following:
            following[layer] = frozenset(target for state in layer for target in dfa.targets[state]) - {DEAD}
        layer = following[layer]


def some_word(dfa: Dfa, length: int) -> list[int] | None:
    layers = [layer for _, layer in zip(range(length + 1), reached_states(dfa), strict=False)]
    state = min((state for state in layers.pop() if dfa.accepting[state]), default=None)
    if state is None:
        return None
    word = []
    for layer in reversed(layers):
        source = next(source for source in layer if state in dfa.targets[source])
        word.append(dfa.columns[dfa.targets[source].index(state)][0])
        state = source
    return word[::-1]


class Words:
    """All the accepted sequences of a length, in a fixed order."""

    def __init__(self, dfa: Dfa, length: int) -> None:
        self._edges = [
            [(symbols, target) for symbols, target in zip(dfa.columns, row, strict=True) if target != DEAD]
            for row in dfa.targets
        ]
        ways = [int(accepts) for accepts in dfa.accepting]
        self._ways_to_finish = []
        for _ in range(length):
            self._ways_to_finish.append(ways)
            ways = [sum(len(symbols) * ways[target] for symbols, target in edges) for edges in self._edges]
        self.count = ways[0]

    def sample(self, size: int, seed: int) -> list[Sequence[int]]:
        """Distinct, and each as likely as any other."""
        random = Random(seed)
        ranks: set[int] = set()
        while len(ranks) < min(size, self.count):
            ranks.add(random.randrange(self.count))
        return [self._at(rank) for rank in sorted(ranks)]

    def _at(self, rank: int) -> Sequence[int]:
        word, state = [], 0
        for ways in reversed(self._ways_to_finish):
            for symbols, target in self._edges[state]:
                if rank < len(symbols) * ways[target]:
                    which, rank = divmod(rank, ways[target])
                    word.append(symbols[which])
                    state = target
                    break
                rank -= len(symbols) * ways[target]
        return word
