"""Checkers: objects made of shifted boxes."""

from collections.abc import Callable, Collection
from itertools import combinations, product

from pyslide.reference.catalog.common import Ints, Rows, are_spans

Box = list[range]
"""The unit cells that it covers in each dimension that counts."""
Shape = list[Box]
Dims = Collection[int]


def _objects(dims: Dims, oid: Ints, sid: Ints, x: Rows, box_sid: Ints, t: Rows, sizes: Rows) -> list[Shape]:
    """In the order of oid."""
    return [
        [
            [range(x[i][d] + t[b][d], x[i][d] + t[b][d] + sizes[b][d]) for d in sorted(dims)]
            for b, shape in enumerate(box_sid)
            if shape == sid[i]
        ]
        for i in sorted(range(len(oid)), key=oid.__getitem__)
    ]


def _grown(box: Box) -> Box:
    return [range(side.start - 1, side.stop + 1) for side in box]


def _overlap(a: Shape, b: Shape) -> bool:
    return any(all(set(p) & set(q) for p, q in zip(*pair, strict=True)) for pair in product(a, b))


def _touch(a: Shape, b: Shape) -> bool:
    return _overlap(list(map(_grown, a)), b)


def _holds(outer: Box, inner: Box) -> bool:
    return all(set(p) >= set(q) for p, q in zip(outer, inner, strict=True))


def _contains(a: Shape, b: Shape) -> bool:
    return all(any(_holds(outer, _grown(inner)) for outer in a) for inner in b)


def _covers(a: Shape, b: Shape) -> bool:
    return all(any(_holds(outer, inner) and not _holds(outer, _grown(inner)) for outer in a) for inner in b)


def _for_each_pair(related: Callable[[Shape, Shape], bool]) -> Callable[..., bool]:
    def checker(
        k: int, dims: Dims, oid: Ints, sid: Ints, x: Rows, box_sid: Ints, t: Rows, sizes: Rows
    ) -> bool:
        objects = _objects(dims, oid, sid, x, box_sid, t, sizes)
        return all(objects) and all(related(a, b) for a, b in combinations(objects, 2))

    return checker


non_overlap_sboxes = _for_each_pair(lambda a, b: not _overlap(a, b))
disjoint_sboxes = _for_each_pair(lambda a, b: not _touch(a, b))
overlap_sboxes = _for_each_pair(_overlap)
meet_sboxes = _for_each_pair(lambda a, b: _touch(a, b) and not _overlap(a, b))
equal_sboxes = _for_each_pair(lambda a, b: set(map(tuple, a)) == set(map(tuple, b)))
contains_sboxes = _for_each_pair(_contains)
inside_sboxes = _for_each_pair(lambda a, b: _contains(b, a))
covers_sboxes = _for_each_pair(_covers)
coveredby_sboxes = _for_each_pair(lambda a, b: _covers(b, a))


def geost(k: int, oid: Ints, sid: Ints, x: Rows, box_sid: Ints, t: Rows, sizes: Rows) -> bool:
    return non_overlap_sboxes(k, range(k), oid, sid, x, box_sid, t, sizes)


def geost_time(
    k: int, dims: Dims, oid: Ints, sid: Ints, x: Rows, start: Ints, duration: Ints, end: Ints,
    box_sid: Ints, t: Rows, sizes: Rows,
) -> bool:  # fmt: skip
    objects = _objects(dims, range(len(oid)), sid, x, box_sid, t, sizes)
    timed = [[[*box, range(start[i], end[i])] for box in boxes] for i, boxes in enumerate(objects)]
    apart = not any(_overlap(a, b) for a, b in combinations(timed, 2))
    return all(objects) and are_spans(start, duration, end) and apart
