"""Internal. Verifies a balanced incomplete block design whose rows and columns descend."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    rows = solution["member"]
    columns = list(zip(*rows, strict=True))
    if len(rows) != data["points"]:
        yield "the wrong number of points"
    if any(sum(column) != data["block_size"] for column in columns):
        yield "a block of the wrong size"
    for first, second in combinations(range(len(rows)), 2):
        if sum(column[first] and column[second] for column in columns) != data["meetings"]:
            yield f"points {first + 1} and {second + 1} do not meet {data['meetings']} times"
    if rows != sorted(rows, reverse=True):
        yield "the rows are out of order"
    if columns != sorted(columns, reverse=True):
        yield "the columns are out of order"
