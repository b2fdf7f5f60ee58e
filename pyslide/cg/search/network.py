"""The graphs of many rows side by side, so that one sweep finds every row's cheapest path."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pyslide.cg.arrays import Flags, Floats, Integers, starts_of
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.rows.graph import Graph


@dataclass(frozen=True)
class Network:
    """Edges by layer, in the order of their sources. Node i of the first and of the last layer is of
    rows[i]."""

    rows: Integers
    source: list[Integers]
    target: list[Integers]
    label: list[Integers]

    @staticmethod
    def of(problem: Decomposition, graphs: list[Graph]) -> "Network":
        count = len(graphs)
        network = Network(np.arange(count), [], [], [])
        first_label, first_node = problem.labels.starts[:-1].copy(), np.arange(count)
        padding = np.zeros(1, np.int64)
        for t in range(problem.depth):
            layers = [
                (g[t].source, g[t].target, g[t].label) if t < len(g) else (padding,) * 3 for g in graphs
            ]
            next_node = starts_of(np.array([g[t + 1].nodes if t + 1 < len(g) else 1 for g in graphs]))
            parts = network.source, network.target, network.label
            for i, (part, offsets) in enumerate(
                zip(parts, (first_node, next_node, first_label), strict=True)
            ):
                part.append(np.concatenate([layer[i] + offsets[row] for row, layer in enumerate(layers)]))
            first_label += [g[t].labels if t < len(g) else 0 for g in graphs]
            first_node = next_node
        return network

    @cached_property
    def nodes(self) -> list[int]:
        return [*(int(source[-1]) + 1 if len(source) else 0 for source in self.source), len(self.rows)]

    @cached_property
    def edges(self) -> int:
        return sum(map(len, self.source))

    @cached_property
    def starts(self) -> list[Integers]:
        """Where each node's edges begin."""
        return [starts_of(np.bincount(source)) for source in self.source]

    @cached_property
    def degrees(self) -> list[int]:
        return [int(np.diff(starts).max()) for starts in self.starts]

    def used_labels(self, count: int) -> Flags:
        used = np.zeros(count, bool)
        for label in self.label:
            used[label] = True
        return used

    def to_end(self, cost: Floats) -> list[Floats]:
        """The cheapest way on from each node, by layer, given a cost for each label."""
        distances = [np.zeros(len(self.rows))]
        for t in reversed(range(len(self.source))):
            through = distances[-1].take(self.target[t])
            through += cost.take(self.label[t])
            distances.append(np.full(self.nodes[t], np.inf))
            np.minimum.at(distances[-1], self.source[t], through)
        return distances[::-1]

    def cheapest_paths(self, cost: Floats, to_end: list[Floats]) -> Integers:
        """A label by row and layer."""
        node = row = np.arange(len(self.rows))
        paths = np.empty((len(row), len(self.source)), np.int64)
        ranks = np.arange(max(self.degrees, default=0))
        for t, starts in enumerate(self.starts):
            edges = np.minimum(starts.take(node)[:, None] + ranks, starts.take(node + 1)[:, None] - 1)
            labels, targets = self.label[t].take(edges), self.target[t].take(edges)
            best = (cost.take(labels) + to_end[t + 1].take(targets)).argmin(1)
            paths[:, t], node = labels[row, best], targets[row, best]
        return paths

    def with_labels(self, allowed: Flags) -> "Network":
        """The paths that have only these labels. A row that has none is left out."""
        return self._with_edges([allowed.take(label) for label in self.label])

    def within(self, cost: Floats, limits: Floats) -> "Network":
        """The edges of the paths that cost at most their row's limit."""
        to_end, spare = self.to_end(cost), limits
        kept = []
        for t, source in enumerate(self.source):
            left = spare.take(source) - cost.take(self.label[t])
            kept.append(left >= to_end[t + 1].take(self.target[t]))
            spare = np.full(self.nodes[t + 1], -np.inf)
            np.maximum.at(spare, self.target[t], left)
        return self._with_edges(kept)

    def _with_edges(self, allowed: list[Flags]) -> "Network":
        reached = np.ones(len(self.rows), bool)
        chosen = []
        for t, source in enumerate(self.source):
            chosen.append(np.flatnonzero(allowed[t] & reached.take(source)))
            reached = np.zeros(self.nodes[t + 1], bool)
            reached[self.target[t].take(chosen[t])] = True
        part = Network(self.rows[reached], [], [], [])
        renamed = np.cumsum(reached) - 1
        for t in reversed(range(len(self.source))):
            edges = chosen[t][reached.take(self.target[t].take(chosen[t]))]
            source = self.source[t].take(edges)
            part.target.insert(0, renamed.take(self.target[t].take(edges)))
            part.label.insert(0, self.label[t].take(edges))
            reached = np.zeros(self.nodes[t], bool)
            reached[source] = True
            renamed = np.cumsum(reached) - 1
            part.source.insert(0, renamed.take(source))
        return part
