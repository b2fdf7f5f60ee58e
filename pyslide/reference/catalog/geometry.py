"""Checkers: boxes."""

from itertools import combinations, product

from pyslide.reference.catalog.common import Ints, Rows, are_spans


def _cells(ori: Ints, end: Ints) -> set[tuple[int, ...]]:
    return set(product(*map(range, ori, end)))


def diffn(ori: Rows, siz: Rows, end: Rows) -> bool:
    boxes = map(_cells, ori, end)
    return all(map(are_spans, ori, siz, end)) and all(a.isdisjoint(b) for a, b in combinations(boxes, 2))


def two_orth_do_not_overlap(ori1: Ints, siz1: Ints, end1: Ints, ori2: Ints, siz2: Ints, end2: Ints) -> bool:
    return diffn([ori1, ori2], [siz1, siz2], [end1, end2])


def two_orth_are_in_contact(ori1: Ints, siz1: Ints, end1: Ints, ori2: Ints, siz2: Ints, end2: Ints) -> bool:
    shared = [min(e1, e2) - max(o1, o2) for o1, e1, o2, e2 in zip(ori1, end1, ori2, end2, strict=True)]
    solid = all(size > 0 for size in [*siz1, *siz2]) and are_spans(
        [*ori1, *ori2], [*siz1, *siz2], [*end1, *end2]
    )
    return solid and shared.count(0) == 1 and min(shared) == 0


def two_orth_column(ori1: Ints, siz1: Ints, end1: Ints, ori2: Ints, siz2: Ints, end2: Ints, dim: int) -> bool:
    a, b = set(range(ori1[dim - 1], end1[dim - 1])), set(range(ori2[dim - 1], end2[dim - 1]))
    return are_spans([*ori1, *ori2], [*siz1, *siz2], [*end1, *end2]) and (a.isdisjoint(b) or a == b)


def two_orth_include(
    ori1: Ints, siz1: Ints, end1: Ints, ori2: Ints, siz2: Ints, end2: Ints, dim: int
) -> bool:
    a, b = set(range(ori1[dim - 1], end1[dim - 1])), set(range(ori2[dim - 1], end2[dim - 1]))
    return are_spans([*ori1, *ori2], [*siz1, *siz2], [*end1, *end2]) and a & b in (set(), a, b)


def orth_link_ori_siz_end(ori: Ints, siz: Ints, end: Ints) -> bool:
    return are_spans(ori, siz, end)


def orth_on_the_ground(ori: Ints, siz: Ints, end: Ints, dim: int) -> bool:
    return are_spans(ori, siz, end) and ori[dim - 1] == 1


def orth_on_top_of_orth(
    ori1: Ints, siz1: Ints, end1: Ints, ori2: Ints, siz2: Ints, end2: Ints, dim: int
) -> bool:
    carried = all(ori2[d] <= ori1[d] <= end1[d] <= end2[d] for d in range(len(ori1)) if d != dim - 1)
    spans = are_spans(ori1, siz1, end1) and are_spans(ori2, siz2, end2)
    return spans and carried and ori1[dim - 1] == end2[dim - 1]


def diffn_column(ori: Rows, siz: Rows, end: Rows, dim: int) -> bool:
    pairs = combinations(zip(ori, siz, end, strict=True), 2)
    return diffn(ori, siz, end) and all(two_orth_column(*a, *b, dim) for a, b in pairs)


def diffn_include(ori: Rows, siz: Rows, end: Rows, dim: int) -> bool:
    pairs = combinations(zip(ori, siz, end, strict=True), 2)
    return diffn(ori, siz, end) and all(two_orth_include(*a, *b, dim) for a, b in pairs)


def place_in_pyramid(ori: Rows, siz: Rows, end: Rows, dim: int) -> bool:
    boxes = list(zip(ori, siz, end, strict=True))
    return diffn(ori, siz, end) and all(
        orth_on_the_ground(*box, dim)
        or any(orth_on_top_of_orth(*box, *b, dim) for b in boxes[:k] + boxes[k + 1 :])
        for k, box in enumerate(boxes)
    )
