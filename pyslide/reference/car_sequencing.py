"""Internal. Verifies a car sequence."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    line = solution["line"]
    if Counter(line) != Counter(dict(enumerate(data["demand"], 1))):
        yield "the line does not hold the cars demanded"
        return
    for option, (most, block) in enumerate(zip(data["most"], data["block"], strict=True)):
        fitted = [data["needs"][car - 1][option] for car in line]
        for start in range(len(line) - block + 1):
            if sum(fitted[start : start + block]) > most:
                yield f"option {option + 1}: more than {most} in the {block} cars from {start + 1}"
