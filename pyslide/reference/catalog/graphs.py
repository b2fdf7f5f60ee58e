"""Internal. Checkers: permutations and graphs."""

from itertools import permutations

from pyslide.reference.catalog.common import Ints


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
