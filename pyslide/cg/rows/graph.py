"""A row's layered graph. Layer t has an edge for each way to give cell t a value."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from pyslide.cg.arrays import Integers, classes
from pyslide.cg.model.variables import Values, Variables
from pyslide.cg.outcomes import Infeasible

_HASH = np.random.default_rng(0).integers(2**62, size=1024) | 1


@dataclass
class Layer:
    """Edges, in the order of their sources. An edge's label says what value each carried variable takes on
    it."""

    source: Integers
    target: Integers
    label: Integers
    cell: int
    carried: dict[int, Integers]
    """The values, by label, of the cell and of variables that are known once it is."""

    @property
    def nodes(self) -> int:
        return int(self.source[-1]) + 1

    @property
    def labels(self) -> int:
        return len(self.carried[self.cell])


Graph = list[Layer]
"""It starts and ends in node 0, and every node is on a path. Edges of one node differ in the cell's value."""


def unconstrained(variables: Variables, cells: list[int]) -> Graph:
    graph = []
    for cell in cells:
        values = np.array(variables.values[cell])
        graph.append(Layer(0 * values, 0 * values, np.arange(len(values)), cell, {cell: values}))
    return graph


def edge_count(graph: Graph) -> int:
    return sum(len(layer.source) for layer in graph)


def carried_values(graph: Graph, variables: Variables, terms: list[int]) -> Iterator[tuple[int, Integers]]:
    """For each term, whose root is carried: its layer, and its value by label."""
    position = {root: t for t, layer in enumerate(graph) for root in layer.carried}
    for term in terms:
        root = variables.root[term]
        yield position[root], view_values(variables, term, graph[position[root]].carried[root])


def view_values(variables: Variables, variable: int, root_values: Integers) -> Integers:
    """Where the root's value is outside its domain, the result is some value of the view."""
    root = variables.root[variable]
    if root == variable:
        return root_values
    listed: Values = variables.values[root]
    places = (
        root_values - listed[0] if not variables.has_holes(root) else np.searchsorted(listed, root_values)
    )
    return np.array(variables.values[variable]).take(places, mode="clip")


def minimise(graph: Graph, first: int, last: int) -> None:
    """Removes dead ends and merges nodes with equal futures, after a change to these layers."""
    renamed = None
    for t in range(last, -1, -1):
        layer = graph[t]
        source, target, label = layer.source, layer.target, layer.label
        if renamed is not None:
            target = renamed[target]
            alive = target >= 0
            source, target, label = source[alive], target[alive], label[alive]
        if not len(source):
            raise Infeasible
        nodes = int(graph[t - 1].target.max()) + 1 if t else 1
        renamed, kept = _merged(source, target * layer.labels + label + 1, nodes)
        graph[t] = Layer(renamed[source[kept]], target[kept], label[kept], layer.cell, layer.carried)
        if t <= first and graph[t].nodes == nodes:
            return


def _merged(source: Integers, edge: Integers, nodes: int) -> tuple[Integers, Integers]:
    """Each node's new number, or -1 if it has no edge; and the edges of the nodes that stay."""
    degree = np.bincount(source, minlength=nodes)
    live = np.flatnonzero(degree)
    start = np.cumsum(degree) - degree
    rank = np.arange(len(source)) - start[source]
    hashes = np.add.reduceat(edge * _HASH[rank], start[live])
    _, earliest, group = np.unique(hashes, return_index=True, return_inverse=True)
    twin = np.arange(nodes)
    twin[live] = live[earliest][group]
    # A hash only proposes a twin. A node whose edges differ from its twin's stays.
    differs = (degree[twin] != degree)[source] | (edge.take(start[twin][source] + rank, mode="clip") != edge)
    twin[source[differs]] = source[differs]
    stays = (twin == np.arange(nodes)) & (degree > 0)
    return np.where(degree > 0, (np.cumsum(stays) - 1)[twin], -1), np.flatnonzero(stays[source])


def carry_only(graph: Graph, needed: Collection[int]) -> None:
    """Drops the other carried variables, and the labels that no edge has."""
    coarser = []
    for t, layer in enumerate(graph):
        used = np.flatnonzero(np.bincount(layer.label, minlength=layer.labels))
        columns = {v: values[used] for v, values in layer.carried.items() if v == layer.cell or v in needed}
        example, merged = classes(list(columns.values()), len(used))
        renamed = np.zeros(layer.labels, np.int64)
        renamed[used] = merged
        carried = {variable: values[example] for variable, values in columns.items()}
        graph[t] = Layer(layer.source, layer.target, renamed[layer.label], layer.cell, carried)
        coarser += [t] if len(example) < len(used) else []
    if coarser:
        minimise(graph, coarser[0], coarser[-1])
