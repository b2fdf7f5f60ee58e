"""Internal. Shift scheduling for CP-SAT. Successions are cliques, and runs are clauses."""

from itertools import pairwise
from typing import Any

from ortools.sat.python.cp_model import CpModel

from pyslide.bench.cp_sat.literals import Literal, any_of, long_runs, new_cell, short_runs

Row = list[dict[int, Literal]]


def build(model: CpModel, data: dict[str, Any]) -> list[Row]:
    roster = [_row(model, data, person) for person in range(data["staff"])]
    penalties = [
        wishes[shift - 1] * chosen
        for row, own in zip(roster, data["wish"], strict=True)
        for cell, wishes in zip(row, own, strict=True)
        for shift, chosen in cell.items()
        if wishes[shift - 1]
    ]
    for day, needs in enumerate(data["need"]):
        for shift, need in enumerate(needs, 1):
            present = sum(row[day].get(shift, 0) for row in roster)
            under, over = model.new_int_var(0, need, ""), model.new_int_var(0, len(roster), "")
            model.add(present + under - over == need)
            # Keeps the objective of an interim roster exact.
            model.add_max_equality(under, [0, need - present])
            penalties += [data["under"][day][shift - 1] * under, data["over"][day][shift - 1] * over]
    model.minimize(sum(penalties))
    return roster


def _row(model: CpModel, data: dict[str, Any], person: int) -> Row:
    off = data["shifts"] + 1
    limits = {shift: most for shift, most in enumerate(data["most_shifts"][person], 1) if most}
    row = [
        new_cell(model, [off] if day in data["leave"][person] else [*limits, off])
        for day in range(1, data["days"] + 1)
    ]
    for banned in sorted({tuple(later) for later in data["cannot_follow"] if later}):
        earlier = [s for s, later in enumerate(data["cannot_follow"], 1) if set(banned) <= set(later)]
        for today, tomorrow in pairwise(row):
            model.add_at_most_one(
                [today[s] for s in earlier if s in today] + [tomorrow[s] for s in banned if s in tomorrow]
            )
    for shift, most in limits.items():
        model.add(sum(cell.get(shift, 0) for cell in row) <= most)
    minutes = sum(data["minutes"][shift - 1] * chosen for cell in row for shift, chosen in cell.items())
    model.add_linear_constraint(minutes, data["least_minutes"][person], data["most_minutes"][person])

    rests, works = [cell[off] for cell in row], [~cell[off] for cell in row]
    for clause in long_runs(works, data["longest_work"][person]):
        model.add_bool_or(clause)
    for marked, shortest in ((works, "shortest_work"), (rests, "shortest_rest")):
        for _, clause in short_runs(marked, data[shortest][person]):
            model.add_bool_or(clause)
    weekends = [any_of(model, works[sunday - 1 : sunday + 1]) for sunday in range(6, len(row), 7)]
    model.add(sum(weekends) <= data["most_weekends"][person])
    return row
