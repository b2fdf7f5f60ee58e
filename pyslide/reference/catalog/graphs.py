"""Checkers: permutations and graphs."""

from itertools import permutations

from pyslide.reference.catalog.common import Ints, are_distinct, components_of, spread_of


def cycle(n: int, index: Ints, succ: Ints) -> bool:
    if sorted(succ) != sorted(index):
        return False
    unvisited, cycles = dict(zip(index, succ, strict=True)), 0
    while unvisited:
        node, cycles = min(unvisited), cycles + 1
        while node in unvisited:
            node = unvisited.pop(node)
    return 1 <= n == cycles


def circuit(index: Ints, succ: Ints) -> bool:
    return cycle(1, index, succ)


def derangement(index: Ints, succ: Ints) -> bool:
    return sorted(succ) == sorted(index) and all(a != b for a, b in zip(index, succ, strict=True))


def minimum_weight_alldifferent(x: Ints, matrix_i: Ints, matrix_j: Ints, matrix_c: Ints, cost: int) -> bool:
    paid = sum(price for i, j, price in zip(matrix_i, matrix_j, matrix_c, strict=True) if x[i - 1] == j)
    return sorted(x) == list(range(1, len(x) + 1)) and cost == paid


def sequence_folding(index: Ints, following: Ints) -> bool:
    links = list(zip(index, following, strict=True))
    crossing = any(a < c < b < d for (a, b), (c, d) in permutations(links, 2))
    return all(a <= b <= len(index) for a, b in links) and not crossing


def _cycles(index: Ints, succ: Ints) -> set[frozenset[int]]:
    return components_of(index, list(zip(index, succ, strict=True)))


def inverse(index: Ints, succ: Ints, pred: Ints) -> bool:
    return set(zip(index, succ, strict=True)) == set(zip(pred, index, strict=True))


def inverse_offset(soffset: int, poffset: int, index: Ints, succ: Ints, pred: Ints) -> bool:
    return inverse(index, [a - soffset for a in succ], [a - poffset for a in pred])


def inverse_within_range(x: Ints, y: Ints) -> bool:
    forward = {(j, k) for j, k in enumerate(x, 1) if 1 <= k <= len(y)}
    return forward == {(j, k) for k, j in enumerate(y, 1) if 1 <= j <= len(x)}


def symmetric_alldifferent_loop(index: Ints, succ: Ints) -> bool:
    return sorted(succ) == sorted(index) and all(len(nodes) <= 2 for nodes in _cycles(index, succ))


def symmetric_alldifferent(index: Ints, succ: Ints) -> bool:
    return sorted(succ) == sorted(index) and all(len(nodes) == 2 for nodes in _cycles(index, succ))


def _covered(index: Ints, succ: Ints) -> tuple[Ints, Ints]:
    return [node for node, after in zip(index, succ, strict=True) if after], [
        after for after in succ if after
    ]


def symmetric_alldifferent_except_0(index: Ints, succ: Ints) -> bool:
    return symmetric_alldifferent(*_covered(index, succ))


def proper_circuit(index: Ints, succ: Ints) -> bool:
    return sorted(succ) == sorted(index) and sum(len(nodes) > 1 for nodes in _cycles(index, succ)) == 1


def balance_cycle(n: int, index: Ints, succ: Ints) -> bool:
    return sorted(succ) == sorted(index) and n == spread_of(map(len, _cycles(index, succ)))


def circuit_cluster(n: int, index: Ints, cluster: Ints, succ: Ints) -> bool:
    visited = [c for node, c, after in zip(index, cluster, succ, strict=True) if after != node]
    circuits = sum(len(nodes) > 1 for nodes in _cycles(index, succ))
    return sorted(succ) == sorted(index) and sorted(visited) == sorted(set(cluster)) and 1 <= n == circuits


def cycle_card_on_path(
    n: int, index: Ints, succ: Ints, colour: Ints, atleast: int, atmost: int, path_len: int, values: Ints
) -> bool:
    if not cycle(n, index, succ):
        return False
    paths = [[k] for k in range(len(index))]
    for _ in range(path_len):
        paths = [[*path, index.index(succ[path[-1]])] for path in paths]
    simple = [path[1:] for path in paths if are_distinct(path[1:])]
    return all(atleast <= sum(colour[k] in values for k in path) <= atmost for path in simple)


def cycle_or_accessibility(maxdist: int, n: int, index: Ints, succ: Ints, x: Ints, y: Ints) -> bool:
    nodes = list(zip(succ, x, y, strict=True))
    return cycle(n, *_covered(index, succ)) and all(
        any(after and abs(a - c) + abs(b - d) <= maxdist for after, c, d in nodes) for _, a, b in nodes
    )


def cycle_resource(
    ids: Ints, first_task: Ints, nb_task: Ints, task_id: Ints, next_task: Ints, resource: Ints
) -> bool:
    index, succ = [*ids, *task_id], [*first_task, *next_task]
    named = {
        frozenset({r, *(t for t, owner in zip(task_id, resource, strict=True) if owner == r)}) for r in ids
    }
    counted = list(map(resource.count, ids)) == list(nb_task)
    return sorted(succ) == sorted(index) and _cycles(index, succ) == named and counted
