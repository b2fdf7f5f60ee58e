"""Checkers: items in bins."""

from collections import Counter
from collections.abc import Iterable

from pyslide.reference.catalog.common import Ints, compares


def _contents(bins: Iterable[int], items: Ints) -> dict[int, list[int]]:
    contents: dict[int, list[int]] = {}
    for place, item in zip(bins, items, strict=True):
        contents.setdefault(place, []).append(item)
    return contents


def bin_packing_capa(ids: Ints, capa: Ints, bins: Ints, weight: Ints) -> bool:
    return all(b in ids and sum(items) <= capa[ids.index(b)] for b, items in _contents(bins, weight).items())


def bin_packing(capacity: int, bins: Ints, weight: Ints) -> bool:
    return all(sum(items) <= capacity for items in _contents(bins, weight).values())


def indexed_sum(index: Ints, weight: Ints, table_index: Ints, summation: Ints) -> bool:
    contents = _contents(index, weight)
    return set(index) <= set(table_index) and [sum(contents.get(b, [])) for b in table_index] == list(
        summation
    )


def interval_and_sum(size: int, origin: Ints, height: Ints, limit: int) -> bool:
    return min([0, *origin, *height]) == 0 and bin_packing(limit, [a // size for a in origin], height)


def interval_and_count(atmost: int, colours: Ints, origin: Ints, colour: Ints, size: int) -> bool:
    counted = Counter(a // size for a, c in zip(origin, colour, strict=True) if c in colours)
    return min([0, *origin]) == 0 and max(counted.values(), default=0) <= atmost


def assign_and_counts(colours: Ints, bins: Ints, colour: Ints, cmp: str, limit: int) -> bool:
    counts = [sum(c in colours for c in items) for items in _contents(bins, colour).values()]
    return all(compares(n, cmp, limit) for n in counts)


def assign_and_nvalues(bins: Ints, value: Ints, cmp: str, limit: int) -> bool:
    return all(compares(len(set(items)), cmp, limit) for items in _contents(bins, value).values())
