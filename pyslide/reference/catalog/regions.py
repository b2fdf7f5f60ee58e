"""Checkers: connected regions."""

import math
from itertools import combinations, product

from pyslide.reference.catalog.common import Ints, Rows, are_spans, components_of
from pyslide.reference.catalog.geometry import two_orth_are_in_contact


def connect_points(size1: int, size2: int, size3: int, n: int, x: Ints) -> bool:
    points = list(product(range(size3), range(size2), range(size1)))
    used = [k for k, a in enumerate(x) if a]
    joined = [
        (j, k) for j, k in combinations(used, 2) if x[j] == x[k] and math.dist(points[j], points[k]) == 1
    ]
    return n == len(components_of(used, joined))


def polyomino(index: Ints, right: Ints, left: Ints, up: Ints, down: Ints) -> bool:
    def mutual(forward: Ints, back: Ints) -> set[tuple[int, int]]:
        return set(zip(index, forward, strict=True)) & set(zip(back, index, strict=True))

    named = {*right, *left, *up, *down} <= {0, *index}
    return named and len(components_of(index, mutual(right, left) | mutual(up, down))) <= 1


def orths_are_connected(ori: Rows, siz: Rows, end: Rows) -> bool:
    boxes = list(zip(ori, siz, end, strict=True))
    numbers = range(len(boxes))
    joined = [(j, k) for j, k in combinations(numbers, 2) if two_orth_are_in_contact(*boxes[j], *boxes[k])]
    solid = all(map(are_spans, ori, siz, end)) and all(size > 0 for row in siz for size in row)
    return solid and len(components_of(numbers, joined)) <= 1
