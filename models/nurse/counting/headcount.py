"""Settles a ward without a search of its cells: counts the nurses on each path of the rules' automaton."""

from collections import Counter, defaultdict
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import pyslide
from pyslide.bench.family import Data
from pyslide.generation.moves import MIP_SOLVER, automaton_of, moves_of
from pyslide.rules import Rules

SCALES = (*range(1, 100), 10**3, 10**4, 10**6)

Points = dict[tuple[int, int], int]
"""By day and shift, both from 1."""


class Step(NamedTuple):
    day: int
    shift: int
    source: int
    target: int


class Shortage(NamedTuple):
    points: Points
    needed: int
    most_for_a_nurse: int


def steps_of(rules: Rules, days: int) -> list[Step]:
    """In the order of the days. The paths start at node 0, and end at the highest node."""
    dfa = automaton_of(rules)
    moves, numbers = moves_of(dfa), count(1)
    steps, nodes = [], {0: 0}
    for day in range(1, days + 1):
        onward = [move for move in moves if move.source in nodes]
        if day < days:
            later = dict(zip({move.target for move in onward}, numbers, strict=False))
        else:
            onward = [move for move in onward if dfa.accepting[move.target]]
            later = dict.fromkeys((move.target for move in onward), next(numbers))
        steps += [Step(day, move.shift, nodes[move.source], later[move.target]) for move in onward]
        nodes = later
    return steps


def counted_roster(ward: Data, steps: list[Step], time_limit: float | None) -> list[list[int]] | None:
    taken = _solved("headcount.mzn", "taken", ward, steps, time_limit)
    if taken is None:
        return None
    rows_at: dict[int, list[list[int]]] = defaultdict(list, {0: [[] for _ in range(ward["nurses"])]})
    for step, nurses in zip(steps, taken, strict=True):
        rows_at[step.target] += [[*rows_at[step.source].pop(), step.shift] for _ in range(nurses)]
    return sorted(rows_at[steps[-1].target], reverse=True)


def proved_shortage(ward: Data, steps: list[Step], time_limit: float | None) -> Shortage | None:
    """Rounds the solver's fractional points to the smallest whole numbers that still make a proof."""
    table = _solved("shortage.mzn", "points", ward, steps, time_limit)
    if table is None:
        return None
    highest = max(map(max, table))
    shares = {(d, w): worth / highest for d, row in enumerate(table, 1) for w, worth in enumerate(row, 1)}
    for scale in SCALES:
        points = {cell: worth for cell, share in shares.items() if (worth := round(scale * share))}
        if shortage := shortage_by(points, ward, steps):
            return shortage
    return None


def shortage_by(points: Points, ward: Data, steps: list[Step]) -> Shortage | None:
    """The MIP solver works in floating point, so its proof is worked out again in whole numbers."""
    earned: Counter[int] = Counter()
    for step in steps:
        worth = points.get((step.day, step.shift), 0)
        earned[step.target] = max(earned[step.target], earned[step.source] + worth)
    most = earned[steps[-1].target]
    needed = sum(worth * ward["cover"][day - 1][shift - 1] for (day, shift), worth in points.items())
    return Shortage(points, needed, most) if needed > ward["nurses"] * most else None


def _solved(model: str, variable: str, ward: Data, steps: list[Step], time_limit: float | None) -> Any:
    paths = {field: [getattr(step, field) for step in steps] for field in Step._fields}
    result = pyslide.solve(
        Path(__file__).with_name(model),
        ward,
        paths,
        solver=MIP_SOLVER,
        time_limit=time_limit,
        library="stock",
    )
    return result.solutions[-1][variable] if result.solutions else None
