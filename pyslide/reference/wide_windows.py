"""Internal. Verifies rows whose windows each hold a bounded number of certain values."""

from collections.abc import Iterator, Mapping
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    grid = solution["grid"]
    if [len(row) for row in grid] != [data["entries"]] * data["rows"]:
        yield "the grid has the wrong shape"
        return
    for number, (row, given) in enumerate(zip(grid, data["given"], strict=True), 1):
        if any(fixed not in (0, entry) for entry, fixed in zip(row, given, strict=True)):
            yield f"row {number} changes a given entry"
        for start in range(len(row) - data["window"] + 1):
            count = sum(entry in data["counted"] for entry in row[start : start + data["window"]])
            if not data["low"] <= count <= data["up"]:
                yield f"row {number}: the window from {start + 1} counts {count}"
