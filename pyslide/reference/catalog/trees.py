"""Checkers: trees and paths."""

from collections import Counter

from pyslide.reference.catalog.common import Ints, Sets, components_of, reached_from, spread_of


def _ancestries(index: Ints, succ: Ints) -> dict[int, list[int]] | None:
    """For each node, the way to its root, both included. None unless the nodes form trees."""
    parent = dict(zip(index, succ, strict=True))
    ways = {node: [node] for node in index}
    for way in ways.values():
        while (node := parent[way[-1]]) != way[-1]:
            if node in way or node not in parent:
                return None
            way.append(node)
    return ways


def _tree_sizes(index: Ints, succ: Ints, children: int) -> list[int] | None:
    """None unless the nodes form trees with at most this many children to a node."""
    ways = _ancestries(index, succ)
    parents = Counter(after for node, after in zip(index, succ, strict=True) if after != node)
    if ways is None or max(parents.values(), default=0) > children:
        return None
    return list(Counter(way[-1] for way in ways.values()).values())


def binary_tree(n: int, index: Ints, succ: Ints) -> bool:
    return (sizes := _tree_sizes(index, succ, 2)) is not None and n == len(sizes)


def tree(n: int, index: Ints, succ: Ints) -> bool:
    return 1 <= n == len(_tree_sizes(index, succ, len(index)) or [])


def path(n: int, index: Ints, succ: Ints) -> bool:
    return 1 <= n == len(_tree_sizes(index, succ, 1) or [])


def temporal_path(n: int, index: Ints, succ: Ints, start: Ints, end: Ints) -> bool:
    return path(n, index, succ) and all(
        start[k] <= end[k] and (after == index[k] or end[k] <= start[index.index(after)])
        for k, after in enumerate(succ)
    )


def balance_tree(n: int, index: Ints, succ: Ints) -> bool:
    return (sizes := _tree_sizes(index, succ, len(index))) is not None and n == spread_of(sizes)


def balance_path(n: int, index: Ints, succ: Ints) -> bool:
    return (sizes := _tree_sizes(index, succ, 1)) is not None and n == spread_of(sizes)


def tree_range(n: int, spread: int, index: Ints, succ: Ints) -> bool:
    ways = _ancestries(index, succ) or {}
    inner = {node for way in ways.values() for node in way[1:]}
    return tree(n, index, succ) and spread == spread_of(len(ways[leaf]) for leaf in ways.keys() - inner)


def tree_resource(ids: Ints, nb_task: Ints, task_id: Ints, father: Ints, resource: Ints) -> bool:
    ways = _ancestries([*ids, *task_id], [*ids, *father])
    rooted = ways is not None and [ways[task][-1] for task in task_id] == list(resource)
    return rooted and set(resource) <= set(ids) and list(map(resource.count, ids)) == list(nb_task)


def stable_compatibility(index: Ints, father: Ints, prec: Sets, inc: Sets) -> bool:
    ways = _ancestries(index, father) or {}
    return binary_tree(1, index, father) and all(
        all(node in ways[v] for v in below) and not any(node in ways[v] or v in ways[node] for v in apart)
        for node, below, apart in zip(index, prec, inc, strict=True)
    )


def map_(nbcycle: int, nbtree: int, index: Ints, succ: Ints) -> bool:
    arcs = list(zip(index, succ, strict=True))
    cyclic = {node for node, after in arcs if node in reached_from(after, arcs)}
    trees = sum(node not in cyclic and after in cyclic for node, after in arcs)
    return set(succ) <= set(index) and (nbcycle, nbtree) == (len(components_of(index, arcs)), trees)
