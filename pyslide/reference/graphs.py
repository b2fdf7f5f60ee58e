"""Internal. What the standard graph globals mean, on the chosen nodes and the chosen edges."""

import itertools
from collections.abc import Mapping, Sequence, Set

Edges = Sequence[tuple[int, int]]


def both_ways(edges: Edges) -> Edges:
    return [*edges, *((head, tail) for tail, head in edges)]


def descendants(node: int, edges: Edges) -> set[int]:
    """The nodes at the end of a walk of one edge or more."""
    found: set[int] = set()
    frontier = {node}
    while frontier:
        frontier = {head for tail, head in edges if tail in frontier} - found
        found |= frontier
    return found


def reaches_all(root: int, nodes: Set[int], edges: Edges) -> bool:
    inside = all(tail in nodes and head in nodes for tail, head in edges)
    return inside and {root} | descendants(root, edges) == nodes


def has_root(nodes: Set[int], edges: Edges) -> bool:
    return any(reaches_all(root, nodes, edges) for root in nodes)


def is_dag(nodes: Set[int], edges: Edges) -> bool:
    """The standard definition asks only that the head of an arc is chosen."""
    return all(head in nodes and head not in descendants(head, edges) for _, head in edges)


def is_tree(root: int, nodes: Set[int], edges: Edges, *, directed: bool) -> bool:
    """Everything is reached, and no edge can be spared."""

    def spans(kept: Edges) -> bool:
        return reaches_all(root, nodes, kept if directed else both_ways(kept))

    return spans(edges) and not any(spans([*edges[:i], *edges[i + 1 :]]) for i in range(len(edges)))


def is_path(source: int, sink: int, nodes: Set[int], edges: Edges, *, directed: bool) -> bool:
    def plain(steps: Edges) -> list[list[int]]:
        return sorted(list(step) if directed else sorted(step) for step in steps)

    return any(
        order[:1] == (source,)
        and order[-1] == sink
        and plain(list(itertools.pairwise(order))) == plain(edges)
        for order in itertools.permutations(nodes)
    )


def is_subcircuit(successor: Mapping[int, int]) -> bool:
    arcs = [(tail, head) for tail, head in successor.items() if tail != head]
    moved = {tail for tail, _ in arcs}
    return all(descendants(node, arcs) == moved for node in moved)


def is_circuit(successor: Mapping[int, int]) -> bool:
    return all(tail != head for tail, head in successor.items()) and is_subcircuit(successor)
