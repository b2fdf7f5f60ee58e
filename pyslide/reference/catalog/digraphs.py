"""Checkers: graphs given by sets of successors."""

from itertools import pairwise, permutations, product

from pyslide.reference.catalog.common import Ints, Sets, are_bits, are_distinct, components_of, reached_from

Arcs = set[tuple[int, int]]


def _arcs(index: Ints, succ: Sets) -> Arcs:
    return {(u, v) for u, members in zip(index, succ, strict=True) for v in members if v in index}


def _are_nodes(index: Ints, succ: Sets) -> bool:
    return all(members <= set(index) for members in succ)


def _has_cycle(arcs: Arcs) -> bool:
    return any(u in reached_from(v, arcs) for u, v in arcs)


def symmetric(index: Ints, succ: Sets) -> bool:
    return _arcs(index, succ) == {(v, u) for u, v in _arcs(index, succ)}


def strongly_connected(index: Ints, succ: Sets) -> bool:
    return all(reached_from(node, _arcs(index, succ)) == set(index) for node in index)


def tour(index: Ints, succ: Sets) -> bool:
    rings = ([*pairwise([*nodes, *nodes[:1]])] for nodes in permutations(index))
    arcs = {(u, v) for u, v in _arcs(index, succ) if u != v}
    return len(index) >= 3 and any(arcs == {*ring, *((v, u) for u, v in ring)} for ring in rings)


def connected(index: Ints, succ: Sets) -> bool:
    return _are_nodes(index, succ) and symmetric(index, succ) and strongly_connected(index, succ)


def bipartite(index: Ints, succ: Sets) -> bool:
    colourings = product((0, 1), repeat=len(index))
    splits = any(all(side[u - 1] != side[v - 1] for u, v in _arcs(index, succ)) for side in colourings)
    return _are_nodes(index, succ) and symmetric(index, succ) and splits


def dag(index: Ints, succ: Sets) -> bool:
    return _are_nodes(index, succ) and not _has_cycle(_arcs(index, succ))


def clique(size: int, index: Ints, succ: Sets) -> bool:
    arcs = {(u, v) for u, v in _arcs(index, succ) if u != v}
    members = {node for arc in arcs for node in arc}
    return _are_nodes(index, succ) and size == len(members) and arcs == set(permutations(members, 2))


def k_cut(k: int, index: Ints, succ: Sets) -> bool:
    return _are_nodes(index, succ) and len(components_of(index, _arcs(index, succ))) >= k


def path_from_to(source: int, sink: int, index: Ints, succ: Sets) -> bool:
    return _are_nodes(index, succ) and sink in reached_from(source, _arcs(index, succ))


def proper_forest(n: int, index: Ints, neighbour: Sets) -> bool:
    arcs = _arcs(index, neighbour)
    bridges = all(v not in reached_from(u, arcs - {(u, v)}) for u, v in arcs)
    graph = _are_nodes(index, neighbour) and symmetric(index, neighbour) and all(neighbour)
    return graph and bridges and n == len(components_of(index, arcs))


def cutset(size: int, index: Ints, succ: Sets, kept: Ints) -> bool:
    removed = {node for node, bit in zip(index, kept, strict=True) if bit == 0}
    left = {arc for arc in _arcs(index, succ) if removed.isdisjoint(arc)}
    return are_bits(kept) and size == len(removed) and not _has_cycle(left)


def dom_reachability(
    source: int,
    index: Ints,
    succ: Sets,
    dominator_index: Ints,
    dominated: Sets,
    closure_index: Ints,
    reached: Sets,
) -> bool:
    arcs = _arcs(index, succ)
    dominates = all(
        u == source or v not in reached_from(source, {arc for arc in arcs if u not in arc})
        for u, v in _arcs(dominator_index, dominated)
    )
    closes = all(v in reached_from(u, arcs) for u, v in _arcs(closure_index, reached))
    return _are_nodes(index, [*succ, *reached]) and dominates and closes


def _image(index: Ints, succ: Sets, image: Ints) -> Arcs:
    return {(image[u - 1], image[v - 1]) for u, v in _arcs(index, succ)}


def subgraph_isomorphism(index: Ints, succ: Sets, target_index: Ints, target_succ: Sets, image: Ints) -> bool:
    placed = are_distinct(image) and set(image) <= set(target_index) and _are_nodes(target_index, target_succ)
    return placed and _image(index, succ, image) <= _arcs(target_index, target_succ)


def graph_isomorphism(index: Ints, succ: Sets, target_index: Ints, target_succ: Sets, image: Ints) -> bool:
    return sorted(image) == sorted(index) and _image(index, succ, image) == _arcs(target_index, target_succ)
