"""Finds a ring without searching it day by day: counts the moves of the rules' automaton, then walks them."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import pyslide
from pyslide.bench.family import Data
from pyslide.generation.moves import MIP_SOLVER, Move, automaton_of, moves_of
from pyslide.rules import Rules


def counted_schedule(data: Data, rules: Rules, time_limit: float | None) -> list[list[int]] | None:
    # The rules look only a few days back, so each cycle of their automaton on a line spells a ring.
    moves = moves_of(automaton_of(replace(rules, circular=False)))
    if not moves:
        return None
    weeks, week_length = data["numberEmployees"], data["scheduleLength"]
    resting = [weeks - sum(at_work) for at_work in zip(*data["requirements"], strict=True)]
    numbers = {
        "weeks": weeks,
        "week_length": week_length,
        "needed": [*data["requirements"], resting],
        **{field: [getattr(move, field) for move in moves] for field in Move._fields},
    }
    model = Path(__file__).with_suffix(".mzn")
    result = pyslide.solve(model, numbers, solver=MIP_SOLVER, time_limit=time_limit, library="stock")
    if not result.solutions:
        return None
    ring = closed_walk(moves, result.solutions[0]["taken"])
    return [ring[start : start + week_length] for start in range(0, len(ring), week_length)]


def closed_walk(moves: list[Move], taken: list[list[int]]) -> list[int]:
    """The shifts of a walk from the first day that takes each move as counted (Hierholzer's method)."""
    unused: dict[tuple[int, int], list[Move]] = defaultdict(list)
    for day, counts in enumerate(taken):
        for move, count in zip(moves, counts, strict=True):
            unused[day, move.source] += [move] * count
    start = next(move.source for move, count in zip(moves, taken[0], strict=True) if count)
    path: list[Move] = []
    backwards = []
    while True:
        onward = unused[len(path) % len(taken), path[-1].target if path else start]
        if onward:
            path.append(onward.pop())
        elif path:
            backwards.append(path.pop().shift)
        else:
            return backwards[::-1]
