"""Internal. The nurses of the SLIDE paper for CP-SAT, as clauses and cliques."""

from itertools import pairwise
from typing import Any

from ortools.sat.python.cp_model import CpModel

from pyslide.bench.cp_sat.literals import Literal, long_runs, new_cell, short_runs

WEEKLY_LIMITS = {"Day": (0, 5), "Evening": (0, 4), "Night": (0, 2), "Off": (2, 7)}

Row = list[dict[str, Literal]]


def build(model: CpModel, data: dict[str, Any]) -> list[Row]:
    roster = [_row(model, data["days"]) for _ in range(data["nurses"])]
    for day, needs in enumerate(data["cover"]):
        for shift, need in zip(WEEKLY_LIMITS, needs, strict=False):
            model.add(sum(row[day][shift] for row in roster) >= need)
    return roster


def _row(model: CpModel, days: int) -> Row:
    row = [new_cell(model, WEEKLY_LIMITS) for _ in range(days)]
    for today, tomorrow in pairwise(row):
        model.add_at_most_one([today["Evening"], today["Night"], tomorrow["Day"]])
        model.add_at_most_one([today["Night"], tomorrow["Day"], tomorrow["Evening"]])
    for clause in long_runs([~cell["Off"] for cell in row], 5):
        model.add_bool_or(clause)
    for shift, (least, most) in WEEKLY_LIMITS.items():
        chosen = [cell[shift] for cell in row]
        for _, clause in short_runs(chosen, 2):
            model.add_bool_or(clause)
        for monday in range(0, days - 6, 7):
            model.add_linear_constraint(sum(chosen[monday : monday + 7]), least, most)
    return row
