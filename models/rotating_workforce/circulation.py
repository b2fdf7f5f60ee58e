"""Finds a schedule by a flow model: counts the transitions of the rules' automaton, then walks them."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import pyslide
from pyslide.rules import Rules, automaton

MIP_SOLVER = "coin-bc"

Data = Mapping[str, Any]


class Transition(NamedTuple):
    source: int
    shift: int
    target: int


def counted_schedule(data: Data, rules: Rules, time_limit: float | None) -> list[list[int]] | None:
    # The rules look only a few days back, so each cycle of their automaton on a line spells a schedule.
    shift_of = {value: number for number, value in enumerate(rules.values, 1)}
    transitions = [
        Transition(source, shift_of[value], target)
        for source, value, target in automaton(replace(rules, circular=False)).transitions
    ]
    if not transitions:
        return None
    weeks, week_length = data["numberEmployees"], data["scheduleLength"]
    resting = [weeks - sum(at_work) for at_work in zip(*data["requirements"], strict=True)]
    numbers = {
        "weeks": weeks,
        "week_length": week_length,
        "needed": [*data["requirements"], resting],
        **{field: [getattr(transition, field) for transition in transitions] for field in Transition._fields},
    }
    model = Path(__file__).with_suffix(".mzn")
    result = pyslide.solve(model, numbers, solver=MIP_SOLVER, time_limit=time_limit, library="stock")
    if not result.solutions:
        return None
    walk = closed_walk(transitions, result.solutions[0]["taken"])
    return [walk[start : start + week_length] for start in range(0, len(walk), week_length)]


def closed_walk(transitions: list[Transition], taken: list[list[int]]) -> list[int]:
    """The shifts of a walk from the first day that takes each transition as counted (Hierholzer's method)."""
    unused: dict[tuple[int, int], list[Transition]] = defaultdict(list)
    for day, counts in enumerate(taken):
        for transition, count in zip(transitions, counts, strict=True):
            unused[day, transition.source] += [transition] * count
    start = next(transition.source for transition, count in zip(transitions, taken[0], strict=True) if count)
    path: list[Transition] = []
    backwards = []
    while True:
        onward = unused[len(path) % len(taken), path[-1].target if path else start]
        if onward:
            path.append(onward.pop())
        elif path:
            backwards.append(path.pop().shift)
        else:
            return backwards[::-1]
