"""Internal. Verifies a production plan with a budget of changeovers."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any


def faults(data: Mapping[str, Any], solution: Mapping[str, Any]) -> Iterator[str]:
    plan = solution["makes"]
    if [len(row) for row in plan] != [data["periods"]] * data["lines"]:
        yield "the plan has the wrong shape"
        return
    for line, (row, ready, budget) in enumerate(zip(plan, data["ready"], data["budget"], strict=True), 1):
        if any(product not in choices for product, choices in zip(row, ready, strict=True)):
            yield f"line {line} makes a product that is not ready"
        if len(list(groupby(row))) - 1 > budget:
            yield f"line {line} has more than {budget} changeovers"
    for period, column in enumerate(zip(*plan, strict=True), 1):
        if len(set(column)) < len(column):
            yield f"period {period}: two lines share a mould"
