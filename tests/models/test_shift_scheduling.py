"""The shift scheduling checker against rows worked out by eye, and each model against the checker."""

from functools import cache
from itertools import product
from random import Random

import pytest

import pyslide
from pyslide import rules
from pyslide.formats import read_shift_scheduling
from pyslide.reference.shift_scheduling import faults, penalty, row_faults
from support import ROOT

FOLDER = ROOT / "models" / "shift_scheduling"
SMALL = read_shift_scheduling(FOLDER / "small.txt")
MODELS = [
    ("predicates", "slide-cg"),
    ("rules", "slide-cg"),
    ("rules", "chuffed-free"),
    ("predicates", "chuffed-free"),
    ("booleans", "cp-sat"),
]
DAYS = 8


def numbered(row):
    return ["ELN.".index(letter) + 1 for letter in row]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("E..EELN...EEE.", "works 2 weekends"),
        ("E..EEE..ELN..E", "works 2 weekends"),
        (".EEEE..ELLN...", None),
        ("E..EE..EEELN..", None),
        (".EEEE..LELN...", "a shift follows one that it may not"),
        (".NNNN..ELLN...", "more than 4 of shift 3"),
        (".EEEE..ELL....", "works 3360 minutes"),
        ("EEEEEE..EEE...", "too many days of work in a row"),
        ("EEEE...E..EEE.", "too few days of work in a row"),
        ("EE.EE..EELL...", "too few days off in a row"),
    ],
)
def test_the_checker_names_the_one_broken_rule(row, fault):
    assert list(row_faults(SMALL | {"leave": [set()] * 8}, 1, numbered(row))) == [fault] * bool(fault)


def test_the_checker_knows_leave_and_the_penalty():
    assert list(row_faults(SMALL, 1, numbered(".EEEE..ELLN..."))) == ["works on a day of leave"]
    idle = [numbered("." * 14)] * 8
    assert penalty(SMALL, idle) == 100 * sum(map(sum, SMALL["need"])) + 16
    crowd = [numbered("E" + "." * 13)] * 8
    assert penalty(SMALL, crowd) == penalty(SMALL, idle) - 200 + 6 + 1
    assert f"the objective should be {penalty(SMALL, idle)}" in faults(
        SMALL, {"roster": idle, "objective": 0}
    )


@cache
def separate_rows(seed):
    """Random contracts with no penalty on cover, and the least penalty by brute force on each row."""
    random = Random(seed)

    def each(low, high):
        return [random.randint(low, high) for _ in range(4)]

    data = (
        {"staff": 4, "days": DAYS, "shifts": 2, "minutes": [3, 5, 0]}
        | {
            "cannot_follow": random.choice([[set(), {1}], [{1}, {1}], [{2}, set()]]),
            "least_minutes": each(0, 12),
            "most_minutes": each(18, 28),
            "shortest_work": each(1, 3),
            "longest_work": each(3, 5),
            "shortest_rest": each(1, 3),
            "most_weekends": each(0, 1),
            "most_shifts": [[random.randint(2, 6), random.randint(2, 5)] for _ in range(4)],
            "leave": [{day} for day in each(1, DAYS)],
            "wish": [[[random.randint(0, 30) for _ in range(3)] for _ in range(DAYS)] for _ in range(4)],
        }
        | dict.fromkeys(("need", "under", "over"), [[0, 0]] * DAYS)
    )
    return data, sum(
        min(
            sum(wishes[shift - 1] for wishes, shift in zip(data["wish"][person], row, strict=True))
            for row in product((1, 2, 3), repeat=DAYS)
            if not any(row_faults(data, person, row))
        )
        for person in range(4)
    )


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("model", MODELS, ids="-".join)
def test_each_model_finds_the_best_row_of_each_contract(model, seed, optimum):
    data, least = separate_rows(seed)
    assert optimum("shift-scheduling", *model, data) == least


@pytest.mark.parametrize("model", MODELS, ids="-".join)
def test_the_models_agree_on_the_small_instance(model, optimum):
    assert optimum("shift-scheduling", *model, SMALL) == 2


def test_the_small_wards_own_rule_file_has_the_same_optimum(tmp_path):
    rules.generate(FOLDER / "rules.toml", tmp_path)
    model = FOLDER / "variants" / "by_rules.mzn"
    result = pyslide.solve(model, SMALL, include=tmp_path, solver="slide-cg")
    assert (result.objective, list(faults(SMALL, result.solutions[-1]))) == (2, [])


def test_the_first_public_instance_has_its_published_optimum(public_data, optimum):
    data = read_shift_scheduling(public_data / "shift-scheduling" / "Instance1.txt")
    assert optimum("shift-scheduling", "booleans", "cp-sat", data) == 607
