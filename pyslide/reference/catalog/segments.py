"""Checkers: points and line segments."""

import math
from fractions import Fraction
from itertools import combinations

from pyslide.reference.catalog.common import Ints, are_distinct

Point = tuple[int, int]
Segment = tuple[Point, Point]


def _meeting(first: Segment, second: Segment) -> tuple[Fraction, Fraction] | None:
    """How far along each segment their lines meet, unless they are parallel."""
    ((ax, ay), (bx, by)), ((cx, cy), (dx, dy)) = first, second
    if not (scale := (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)):
        return None
    return (
        Fraction((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx), scale),
        Fraction((cx - ax) * (by - ay) - (cy - ay) * (bx - ax), scale),
    )


def _lattice_points(segment: Segment) -> set[Point]:
    (ax, ay), (bx, by) = segment
    steps = math.gcd(bx - ax, by - ay) or 1
    return {(ax + k * (bx - ax) // steps, ay + k * (by - ay) // steps) for k in range(steps + 1)}


def _intersect(first: Segment, second: Segment) -> bool:
    if shares := _meeting(first, second):
        return all(0 <= share <= 1 for share in shares)
    return bool(_lattice_points(first) & _lattice_points(second))


def crossing(n: int, ox: Ints, oy: Ints, ex: Ints, ey: Ints) -> bool:
    segments = [((a, b), (c, d)) for a, b, c, d in zip(ox, oy, ex, ey, strict=True)]
    return n == sum(_intersect(*pair) for pair in combinations(segments, 2))


def graph_crossing(n: int, succ: Ints, x: Ints, y: Ints) -> bool:
    points = dict(enumerate(zip(x, y, strict=True), 1))
    if not set(succ) <= points.keys():
        return False
    segments = [(points[k], points[node]) for k, node in enumerate(succ, 1)]
    meetings = [shares for pair in combinations(segments, 2) if (shares := _meeting(*pair))]
    return n == sum(all(0 < share < 1 for share in shares) for shares in meetings)


def two_layer_edge_crossing(
    n: int, id1: Ints, pos1: Ints, id2: Ints, pos2: Ints, edge_id: Ints, vertex1: Ints, vertex2: Ints
) -> bool:
    edges = [(pos1[id1.index(u)], pos2[id2.index(v)]) for u, v in zip(vertex1, vertex2, strict=True)]
    crossings = sum((a - c) * (b - d) < 0 for (a, b), (c, d) in combinations(edges, 2))
    return are_distinct(pos1) and are_distinct(pos2) and n == crossings


def orchard(n: int, index: Ints, x: Ints, y: Ints) -> bool:
    triples = combinations(zip(x, y, strict=True), 3)
    return min([0, *x, *y]) == 0 and n == sum(_meeting((a, b), (a, c)) is None for a, b, c in triples)
