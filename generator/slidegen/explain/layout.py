"""Places a graph in columns, with few crossings: Sugiyama's method."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from statistics import fmean

_SWEEPS = 24
_GAP = 14


@dataclass(eq=False)
class Box:
    """Room for a node, a label, or a line that passes through a column. `x` and `y` are its anchor."""

    column: int
    width: float = 0
    above: float = 4
    below: float = 4
    x: float = 0
    y: float = 0
    left: list["Box"] = field(default_factory=list)
    right: list["Box"] = field(default_factory=list)


def chain(boxes: Sequence[Box]) -> None:
    """Joins boxes that lie in neighbouring columns."""
    for one, other in pairwise(sorted(boxes, key=lambda box: box.column)):
        one.right.append(other)
        other.left.append(one)


def arrange(boxes: Sequence[Box], column_gap: float) -> tuple[float, float]:
    """Sets each box's position, from (0, 0), and gives the width and height of the whole."""
    by_column = defaultdict(list)
    for box in boxes:
        by_column[box.column].append(box)
    columns = _ordered([by_column[number] for number in sorted(by_column)])
    edge = 0.0
    for column in columns:
        width = max(box.width for box in column)
        for box in column:
            box.x = edge + width / 2
        edge += width + column_gap
        _settle(column, [0] * len(column))
    for sweep in range(_SWEEPS):
        for column in columns[:: -1 if sweep % 2 else 1]:
            _settle(column, [fmean(other.y for other in box.left + box.right or [box]) for box in column])
    top = min(box.y - box.above for box in boxes)
    for box in boxes:
        box.y -= top
    return edge - column_gap, max(box.y + box.below for box in boxes)


def _ordered(columns: list[list[Box]]) -> list[list[Box]]:
    """Sorts each column by where its neighbours are, to and fro, and keeps the best order seen."""
    place = {box: (at + 0.5) / len(column) for column in columns for at, box in enumerate(column)}
    tried = []
    for sweep in range(_SWEEPS):
        backward = sweep % 2 == 1
        for column in columns[:: -1 if backward else 1]:
            wish = {
                b: fmean(map(place.__getitem__, (b.right if backward else b.left) or [b])) for b in column
            }
            column.sort(key=wish.__getitem__)
            place |= {box: (at + 0.5) / len(column) for at, box in enumerate(column)}
        lines = [[(place[box], place[other]) for box in column for other in box.right] for column in columns]
        crossings = sum((a - c) * (b - d) < 0 for ends in lines for (a, b), (c, d) in combinations(ends, 2))
        tried.append((crossings, [list(column) for column in columns]))
    return min(tried, key=lambda found: found[0])[1]


def _settle(column: Sequence[Box], wishes: Sequence[float]) -> None:
    """As near to the wishes as order and spacing allow: boxes that would collide move as one."""
    offsets = [0.0]
    for upper, lower in pairwise(column):
        offsets.append(offsets[-1] + upper.below + _GAP + lower.above)
    pools: list[list[float]] = []
    for wish, offset in zip(wishes, offsets, strict=True):
        pools.append([wish - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    levels = [level for pool in pools for level in [fmean(pool)] * len(pool)]
    for box, level, offset in zip(column, levels, offsets, strict=True):
        box.y = level + offset
