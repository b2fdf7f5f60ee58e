"""The INRC-II checker against the organisers' validator, and each model against the checker."""

import re
from dataclasses import replace
from itertools import product
from random import Random

import pytest

from pyslide.bench.families import inrc2
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, job_for
from pyslide.driver.run import run
from pyslide.formats import read_inrc2_roster
from pyslide.reference.inrc2 import costs, faults

MODELS = [
    ("predicates", "slide-cg"),
    ("rules", "slide-cg"),
    ("predicates", "chuffed-free"),
    ("booleans", "cp-sat"),
]


def random_ward(random, nurses, days, skills):
    """Two shifts, of which the first cannot follow the second. No cover is required."""

    def each(low, high):
        return [random.randint(low, high) for _ in range(nurses)]

    last, same = each(1, 3), each(1, 5)
    return {"nurses": nurses, "days": days, "shifts": 2, "skills": skills} | {
        "cannot_follow": [set(), {1}],
        "shortest_run": [2, 3],
        "longest_run": [random.choice([3, days]), 4],
        "has_skills": [set(random.sample(range(1, skills + 1), size)) for size in each(1, skills)],
        "least_shifts": each(0, days // 2),
        "most_shifts": each(days // 2, days),
        "shortest_work": each(1, 3),
        "longest_work": each(3, 5),
        "shortest_rest": each(1, 3),
        "longest_rest": each(3, 4),
        "most_weekends": each(0, 2),
        "whole_weekends": [coin == 1 for coin in each(0, 1)],
        "past_shifts": each(0, 2),
        "past_weekends": each(0, 1),
        "last_shift": last,
        "last_shift_run": [run * (shift < 3) for shift, run in zip(last, same, strict=True)],
        "last_work_run": [
            (run + random.randint(0, 2)) * (shift < 3) for shift, run in zip(last, same, strict=True)
        ],
        "last_rest_run": [run * (shift == 3) for shift, run in zip(last, same, strict=True)],
        "least_cover": [[[0] * skills] * 2] * days,
        "best_cover": [
            [[random.randint(0, nurses // 3 + 1) for _ in range(skills)]] * 2 for _ in range(days)
        ],
        "unwanted": [
            [random.choice([set(), set(), {1}, {1, 2}]) for _ in range(days)] for _ in range(nurses)
        ],
    }


def random_row(random, ward, nurse):
    shifts = [ward["last_shift"][nurse]]
    for _ in range(ward["days"]):
        shifts.append(random.choice([shifts[-1]] * 3 + [2, 3] + [1] * (shifts[-1] != 2)))
    skills = sorted(ward["has_skills"][nurse])
    return [min(2 * (shift - 1) + random.choice(skills), 5) for shift in shifts[1:]]


def cost_in_minizinc(encoding, ward, roster, toolchain, folder):
    job = job_for(Run("inrc2", Instance("own", "test", ward), encoding, "gecode", 500), folder, toolchain)
    return run(toolchain, replace(job, data=[*job.data, {"roster": roster}])).objective


@pytest.mark.parametrize("encoding", ["predicates", "rules"])
def test_the_organisers_sample_costs_what_their_validator_says(encoding, public_data, toolchain, tmp_path):
    folder = public_data / "inrc2" / "n005w4"
    sample = folder / "Solution_H_0-WD_1-2-3-3"
    ward = inrc2.read(folder, "0", "1-2-3-3")
    roster = read_inrc2_roster(folder / "Sc-n005w4.txt", *sorted(sample.glob("Sol-*.txt")))
    listed = (sample / "validator.txt").read_text().split("Cost per constraint type")[1]
    expected = {name: int(cost) for name, cost in re.findall(r"(.+?)(?: constraints)?: (\d+)", listed)}
    assert expected.pop("Total cost") == 1695
    assert costs(ward, roster) == expected
    assert list(faults(ward, {"roster": roster, "objective": 1695})) == []
    assert cost_in_minizinc(encoding, ward, roster, toolchain, tmp_path) == 1695


@pytest.mark.parametrize(
    ("nurse", "day", "duty", "fault"),
    [
        (2, 0, 2, "nurse 3: a shift follows one that it may not"),
        (3, 5, 1, "nurse 4 lacks a skill"),
        (0, 0, 6, "an unknown duty"),
    ],
)
def test_the_checker_names_a_broken_hard_rule(nurse, day, duty, fault):
    ward, roster = inrc2.instances(None)[0].data, [[5] * 14 for _ in range(4)]
    assert next(faults(ward, {"roster": roster, "objective": 0})) == "the least cover lacks 23"
    roster[nurse][day] = duty
    assert next(faults(ward, {"roster": roster, "objective": 0})) == fault


# MiniZinc 2.6.4 takes time exponential in the arguments of a generic function, and the rule file has 16.
@pytest.mark.parametrize("encoding", [pytest.param("predicates", marks=pytest.mark.cross_section), "rules"])
def test_random_rosters_cost_what_the_checker_says(encoding, toolchain, tmp_path):
    random = Random(1)
    ward = random_ward(random, 24, 14, 2)
    roster = [random_row(random, ward, nurse) for nurse in range(24)]
    expected = costs(ward, roster)
    assert min(expected.values()) > 0
    assert cost_in_minizinc(encoding, ward, roster, toolchain, tmp_path) == expected.total()


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("model", MODELS, ids="-".join)
def test_each_model_finds_the_optimum_of_brute_force(model, seed, optimum):
    ward = random_ward(Random(seed), 1, 7, 1)
    ward["least_cover"] = [[[0], [int(day == 3)]] for day in range(7)]
    ward["best_cover"][3] = [[1], [2]]
    priced = (
        {"roster": [row], "objective": costs(ward, [row]).total()} for row in product((1, 2, 3), repeat=7)
    )
    assert optimum("inrc2", *model, ward) == min(
        one["objective"] for one in priced if not any(faults(ward, one))
    )
