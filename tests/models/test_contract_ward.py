"""The contract ward's checker against rows worked out by eye, and each model against the checker."""

from dataclasses import replace
from random import Random

import pytest

from pyslide.bench.families.contract_ward import FAMILY, ward
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, job_for
from pyslide.driver.run import run
from pyslide.formats import to_dzn
from pyslide.reference.contract_ward import faults, row_cost, row_faults

NAMES = {"E": "Early", "L": "Late", "D": "LongDay", "N": "Night", ".": "Off"}
# Last month's two days, four weeks, and the one rule that they break under a limit of 48 hours.
ROWS = [
    (".. EEL.... NN...EE ..DD... ...NNNN", None),
    ("NN NN..... EEEEE.. .L...E. ..E....", "half a weekend"),
    ("NN NN..... EEEEE.. .LL.... E......", None),
    ("NN E...... E...... E...... E......", "less than eleven hours of rest"),
    (".. LD..... E...... E...... E......", "less than eleven hours of rest"),
    (".. DD.DD.. E...... DDD.DEE E..E...", "too many hours in seven days"),
    (".. E...EEE EEE.... E...... E......", "more than five days of work in a row"),
    (".. EEEE.EE ..E.... E...... E......", "too short a break after 4 days"),
    (".. EEEEE.. E...... E...... E......", "too short a break after 5 days"),
    ("NN .E..... E...... E...... E......", "too short a break after nights"),
    (".. ....... E...... E...... .......", "fewer than four breaks"),
    (".. .....EE .....EE .....EE .......", "more than two weekends"),
    (".. ....N.. E...... E...... E......", "a night before a free weekend"),
]


def spelled(text):
    shifts = [NAMES[letter] for letter in text.replace(" ", "")]
    return shifts[:2], shifts[2:]


def alone(before):
    on_nights = {1} if before[0] == "Night" else set()
    return {"nurses": 1, "need": 0, "most_hours": [48], "leave": [set()], "on_nights": on_nights}


@pytest.mark.parametrize(("text", "fault"), ROWS)
def test_the_checker_names_the_one_broken_rule(text, fault):
    assert list(row_faults(*spelled(text), 48)) == [fault] * bool(fault)


def test_the_checker_knows_the_cost_the_cover_and_leave():
    before, row = spelled("NN NN..... EEEEE.. .L..L.. ...NNNN")
    assert list(faults(alone(before), {"roster": [row], "objective": 20})) == []
    found = list(faults(alone(before) | {"need": 1, "leave": [{2}]}, {"roster": [row], "objective": 10}))
    assert found[0] == "day 1: too few on Early"
    assert found[-2:] == ["nurse 1: works on a day of leave", "the objective should be 20"]


@pytest.mark.parametrize("encoding", ["rules", "logic"])
def test_each_model_allows_and_prices_the_rows_that_the_checker_does(encoding, toolchain, tmp_path):
    """The model gets a table of candidates, and must keep exactly the right ones."""
    random = Random(1)
    for before in (["Off"] * 2, ["Night"] * 2):
        rows = {tuple(spelled(text)[1]) for text, _ in ROWS}
        nearly_right = sorted(rows)
        while len(rows) < 600:
            row = list(random.choice(nearly_right))
            start, shift = random.randrange(28), random.choice(list(NAMES.values()))
            row[start : start + 2] = [shift] * len(row[start : start + 2])
            rows.add(tuple(row))
            if not any(row_faults(before, row, 48)):
                nearly_right.append(tuple(row))
        expected = {row: row_cost(before, row) for row in rows if not any(row_faults(before, row, 48))}
        assert len(expected) > 20 and len(set(expected.values())) > 1

        table = " | ".join(", ".join(row) for row in sorted(rows))
        task = Run(FAMILY.name, Instance("own", "test", alone(before)), encoding, "gecode", 500)
        job = job_for(task, tmp_path, toolchain)
        # The copy of the problem has no objective, so that every solution is listed.
        problem = (FAMILY.folder / "problem.mzn").read_text().replace("solve minimize cost;", "")
        model = (
            job.model.read_text()
            .replace('include "problem.mzn";', "")
            .replace('include "../problem.mzn";', "")
        )
        listed = f'include "table.mzn"; constraint table(roster[1, ..], [| {table} |]);'
        listed += "var int: paid; constraint paid = cost;"
        (tmp_path / "listed.mzn").write_text(problem + model + listed)
        result = run(toolchain, replace(job, model=tmp_path / "listed.mzn", all_solutions=True))
        assert {tuple(one["roster"][0]): one["paid"] for one in result.solutions} == expected


@pytest.mark.parametrize(
    "model", [("rules", "slide-cg"), ("rules", "chuffed-free"), ("booleans", "cp-sat")], ids="-".join
)
def test_the_small_ward_has_a_roster_at_no_cost(model, optimum):
    small = ward(12, 1, 1).data
    assert to_dzn(small) == (FAMILY.folder / "small.dzn").read_text()
    assert optimum(FAMILY.name, *model, small) == 0
