"""Internal. What the standard precedence, window and decision diagram globals mean."""

from collections.abc import Sequence, Set
from typing import NamedTuple


class Edge(NamedTuple):
    tail: int
    label: Set[int]
    cost: int
    head: int


def precedes(before: int, after: int, x: Sequence[int]) -> bool:
    return after not in x or before in x[: x.index(after)]


def precedes_in_sets(before: int, after: int, x: Sequence[Set[int]]) -> bool:
    telling = [members for members in x if (before in members) != (after in members)]
    return not telling or before in telling[0]


def is_sequential(x: Sequence[int]) -> bool:
    return all(precedes(value - 1, value, x) for value in x if value > 1)


def window_sums_within(low: int, up: int, k: int, x: Sequence[int]) -> bool:
    return all(low <= sum(x[start : start + k]) <= up for start in range(len(x) - k + 1))


def path_costs(x: Sequence[int], edges: Sequence[Edge], node: int = 1) -> set[int]:
    """The costs of the paths that spell x from `node` to the terminal, which is node 0."""
    if not x:
        return {0} if node == 0 else set()
    return {
        edge.cost + rest
        for edge in edges
        if edge.tail == node and x[0] in edge.label
        for rest in path_costs(x[1:], edges, edge.head)
    }
