"""Internal. The contract ward for CP-SAT, as clauses and sums."""

from itertools import pairwise
from typing import Any

from ortools.sat.python.cp_model import CpModel

from pyslide.bench.cp_sat.literals import Literal, any_of, long_runs, negated, new_cell

DAYS = 28
HOURS = {"Early": 8, "Late": 8, "LongDay": 12, "Night": 10}

Row = list[dict[str, Literal]]


def build(model: CpModel, data: dict[str, Any]) -> list[Row]:
    roster = [[new_cell(model, [*HOURS, "Off"]) for _ in range(DAYS)] for _ in range(data["nurses"])]
    long_nights = []
    for nurse, row in enumerate(roster):
        model.add_bool_and([row[day - 1]["Off"] for day in data["leave"][nurse]])
        last = "Night" if nurse + 1 in data["on_nights"] else "Off"
        known = [{shift: shift == last for shift in row[0]}] * 2 + row
        _sliding_rules(model, known, data["most_hours"][nurse])
        _monthly_rules(model, row)
        nights = [False, *(cell["Night"] for cell in known)]
        long_nights += [
            ~any_of(model, [nights[day], *map(negated, nights[day + 1 : day + 5])]) for day in range(DAYS - 1)
        ]
    for column in zip(*roster, strict=True):
        for shift in HOURS:
            model.add(sum(cell[shift] for cell in column) >= data["need"])
    model.minimize(10 * sum(long_nights))
    return roster


def _sliding_rules(model: CpModel, known: Row, most_hours: int) -> None:
    for today, tomorrow in pairwise(known):
        model.add_at_most_one([today["Late"], today["Night"], tomorrow["Early"], tomorrow["LongDay"]])
        model.add_at_most_one([today["Night"], tomorrow["Early"], tomorrow["LongDay"], tomorrow["Late"]])
    for day in range(len(known) - 6):
        week = known[day : day + 7]
        model.add(sum(hours * cell[shift] for cell in week for shift, hours in HOURS.items()) <= most_hours)
    rests = [cell["Off"] for cell in known]
    works = list(map(negated, rests))
    for clause in long_runs(works, 5):
        model.add_bool_or(clause)
    for day in range(2, len(known)):
        model.add_bool_or([negated(known[day - 2]["Night"]), works[day - 1], rests[day]])
        if day >= 5:
            model.add_bool_or([*rests[day - 5 : day - 1], works[day - 1], rests[day]])
        if day >= 7:
            model.add_bool_or([*rests[day - 7 : day - 2], rests[day]])


def _monthly_rules(model: CpModel, row: Row) -> None:
    rests = [cell["Off"] for cell in row]
    for saturday in range(5, DAYS, 7):
        model.add(rests[saturday] == rests[saturday + 1])
        model.add_implication(row[saturday - 1]["Night"], ~rests[saturday])
    model.add(sum(rests[5::7]) >= 2)
    earlier = [False, *rests]
    breaks = [~any_of(model, [earlier[day], ~rests[day], ~rests[day + 1]]) for day in range(DAYS - 1)]
    model.add(sum(breaks) >= 4)
