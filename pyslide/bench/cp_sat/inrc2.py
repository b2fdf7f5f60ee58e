"""Internal. INRC-II for CP-SAT: a Boolean for each duty and shift, and one for each way to violate a run."""

from collections.abc import Iterator, Sequence
from typing import Any

from ortools.sat.python.cp_model import CpModel

from pyslide.bench.cp_sat.literals import Literal, any_of, long_runs, negated, new_cell, short_runs

Row = list[dict[int, Literal]]


def build(model: CpModel, data: dict[str, Any]) -> list[Row]:
    skills, off = data["skills"], data["shifts"] * data["skills"] + 1
    roster: list[Row] = []
    costs: list[Any] = []
    for nurse, own_skills in enumerate(data["has_skills"]):
        duties = [shift * skills + skill for shift in range(data["shifts"]) for skill in own_skills]
        roster.append([new_cell(model, [*duties, off]) for _ in range(data["days"])])
        costs += _row_costs(model, data, nurse, roster[-1])
    for day in range(data["days"]):
        for duty in range(1, off):
            shift, skill = divmod(duty - 1, skills)
            least, best = (data[cover][day][shift][skill] for cover in ("least_cover", "best_cover"))
            present = sum(row[day].get(duty, 0) for row in roster)
            model.add(present >= least)
            if best > least:
                costs.append(30 * _excess(model, best - present, best - least))
    model.minimize(sum(costs))
    return roster


def _row_costs(model: CpModel, data: dict[str, Any], nurse: int, row: Row) -> Iterator[Any]:
    def own(name: str) -> Any:
        return data[name][nurse]

    shifts = range(1, data["shifts"] + 1)
    rests = [cell[len(shifts) * data["skills"] + 1] for cell in row]
    works = [~rest for rest in rests]
    on = {shift: [model.new_bool_var("") for _ in row] for shift in shifts}
    for shift in shifts:
        for cell, chosen, unwanted in zip(row, on[shift], own("unwanted"), strict=True):
            model.add(chosen == sum(cell[(shift - 1) * data["skills"] + k] for k in own("has_skills")))
            if shift in unwanted:
                yield 10 * chosen
        continued = own("last_shift") == shift
        if banned := data["cannot_follow"][shift - 1]:
            earlier = [s for s in shifts if set(banned) <= set(data["cannot_follow"][s - 1])]
            for day in range(1, len(row)):
                model.add_at_most_one([on[s][day - 1] for s in earlier] + [on[s][day] for s in banned])
            if continued:
                model.add_bool_and([~on[s][0] for s in banned])
        limits = data["shortest_run"][shift - 1], data["longest_run"][shift - 1]
        yield 15 * _days_outside(model, on[shift], own("last_shift_run") if continued else 0, *limits)
    yield 30 * _days_outside(model, works, own("last_work_run"), own("shortest_work"), own("longest_work"))
    yield 30 * _days_outside(model, rests, own("last_rest_run"), own("shortest_rest"), own("longest_rest"))

    worked = own("past_shifts") + sum(works)
    yield 20 * _excess(model, own("least_shifts") - worked, own("least_shifts"))
    yield 20 * _excess(model, worked - own("most_shifts"), own("past_shifts") + len(row))
    pairs = list(zip(works[5::7], works[6::7], strict=True))
    weekends = [any_of(model, pair) for pair in pairs]
    past = own("past_weekends")
    yield 30 * _excess(model, past + sum(weekends) - own("most_weekends"), past + len(pairs))
    if own("whole_weekends"):
        yield 30 * (2 * sum(weekends) - sum(day for pair in pairs for day in pair))


def _days_outside(
    model: CpModel, marked: Sequence[Literal], earlier: int, shortest: int, longest: int
) -> Any:
    row = [False, *[True] * earlier, *marked]
    clauses = [*short_runs(row, shortest), *((1, clause) for clause in long_runs(row, longest, 1 + earlier))]
    return sum(
        days * negated(any_of(model, clause))
        for days, clause in clauses
        if not any(literal is True for literal in clause)
    )


def _excess(model: CpModel, amount: Any, most: int) -> Any:
    excess = model.new_int_var(0, most, "")
    model.add_max_equality(excess, [0, amount])
    return excess
