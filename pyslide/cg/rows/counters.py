"""Multiplies a graph by a counter, for a sum of carried variables that has limits.

Two sweeps give each node the least and greatest sum before it and after it. Those say whether the sum can
break its limits at all, and which values of the counter matter at the node, so the size is known before it is
built.
"""

from math import gcd

import numpy as np

from pyslide.cg.arrays import FAR, Integers, classes, spread, starts_of
from pyslide.cg.model.constraints import Linear
from pyslide.cg.model.variables import Variables, is_finite
from pyslide.cg.outcomes import Infeasible
from pyslide.cg.rows.graph import Graph, Layer, carried_values, edge_count, minimise


class ScaledSum:
    """A sum as amounts on labels, by layer. They are scaled to be small, and none is negative."""

    def __init__(self, graph: Graph, variables: Variables, linear: Linear) -> None:
        amounts: dict[int, Integers] = {}
        for weight, (t, values) in zip(
            linear.weights, carried_values(graph, variables, linear.variables), strict=True
        ):
            amounts[t] = amounts.get(t, 0) + weight * values
        least = {t: min(amount.tolist()) for t, amount in amounts.items()}
        base, amounts = sum(least.values()), {t: amount - least[t] for t, amount in amounts.items()}
        unit = gcd(*np.concatenate(list(amounts.values())).tolist()) or 1
        self.amounts = {t: amount // unit for t, amount in amounts.items()}
        self.low = max(0, -((base - linear.low) // unit)) if is_finite(linear.low) else 0
        self.high = (linear.high - base) // unit if is_finite(linear.high) else FAR


class Counter(ScaledSum):
    def __init__(self, graph: Graph, variables: Variables, linear: Linear) -> None:
        super().__init__(graph, variables, linear)
        self.first, self.last = min(self.amounts), max(self.amounts)
        self.after = self._sums(graph, range(self.last, self.first - 1, -1))
        least, greatest = int(self.after[self.first][0].min()), int(self.after[self.first][1].max())
        if max(least, self.low) > min(greatest, self.high):
            raise Infeasible
        self.has_floor, self.has_ceiling = least < self.low, greatest > self.high

    def _on_edges(self, graph: Graph, t: int) -> Integers:
        return self.amounts[t][graph[t].label] if t in self.amounts else 0 * graph[t].label

    def _sums(self, graph: Graph, layers: range) -> dict[int, tuple[Integers, Integers]]:
        """The least and the greatest sum from where the sweep starts, by the node's layer and the node."""
        backward = layers.step < 0
        start = layers.start + backward
        zeros = np.zeros(_nodes(graph, start), np.int64)
        sums = {start: (zeros, zeros)}
        for t in layers:
            layer, amount = graph[t], self._on_edges(graph, t)
            near, far = (layer.target, layer.source) if backward else (layer.source, layer.target)
            size = _nodes(graph, t + (not backward))
            least, greatest = sums[t + (not backward)] = np.full(size, FAR), np.full(size, -FAR)
            np.minimum.at(least, far, sums[t + backward][0][near] + amount)
            np.maximum.at(greatest, far, sums[t + backward][1][near] + amount)
        return sums

    def _band(self, t: int) -> tuple[Integers, Integers]:
        """The counts at each node that have a future of their own."""
        least, greatest = self.after[t]
        floor = self.low - greatest if self.has_floor else self.high - greatest
        return floor, self.high - least if self.has_ceiling else self.low - least

    def size(self, graph: Graph) -> int:
        """At least the number of edges in the product."""
        total = float(edge_count(graph))
        for t, (least, greatest) in self._sums(graph, range(self.first, self.last)).items():
            floor, ceiling = self._band(t)
            extra = np.maximum(np.minimum(ceiling, greatest) - np.maximum(floor, least), 0)
            total += extra[graph[t].source].sum(dtype=float)
        return int(total)

    def multiply(self, graph: Graph) -> None:
        node = np.arange(graph[self.first].nodes)
        count = 0 * node
        for t in range(self.first, len(graph)):
            layer = graph[t]
            source, edge = spread(starts_of(np.bincount(layer.source)), node)
            target, state = layer.target[edge], []
            if t <= self.last:
                count = count[source] + self._on_edges(graph, t)[edge]
                least, greatest = self.after[t + 1]
                kept = (count + least[target] <= self.high) & (count + greatest[target] >= self.low)
                source, edge, target, count = source[kept], edge[kept], target[kept], count[kept]
                if not len(edge):
                    raise Infeasible
                floor, ceiling = self._band(t + 1)
                count = np.minimum(np.maximum(count, floor[target]), ceiling[target])
                state = [count] if t < self.last else []
            example, renamed = classes([target, *state], len(edge))
            node, count = target[example], count[example] if state else count
            graph[t] = Layer(source, renamed, layer.label[edge], layer.cell, layer.carried)
            # Past the sum, the layers change only while they lose nodes.
            if t >= self.last and len(node) == _nodes(graph, t + 1):
                break
        minimise(graph, self.first, t)


def _nodes(graph: Graph, t: int) -> int:
    return graph[t].nodes if t < len(graph) else 1
