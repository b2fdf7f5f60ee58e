"""What is special to the paper's nurse model: its orders, its checker, the demo and NSPLib."""

import json
import subprocess
import sys
from random import Random

import pytest

import pyslide
from pyslide.bench.families import nurse
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, perform
from pyslide.formats.nsplib import read_nsplib
from pyslide.reference.nurse import faults, row_faults
from support import ROOT, run_pyslide

FOLDER = ROOT / "models" / "nurse"
SHIFTS = {"D": "Day", "E": "Evening", "N": "Night", ".": "Off"}
NURSES, DAYS = 30, 28


def shifts(letters):
    return [SHIFTS[letter] for letter in letters]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("DDDEE.E", ["week 1 must have 2 to 7 of Off", "two changes in three days"]),
        ("EEEEE..", ["week 1 must have 0 to 4 of Evening"]),
        ("..NNN..", ["week 1 must have 0 to 2 of Night"]),
        ("....DDDDDD....", ["more than five days of work in a row"]),
        ("EEDD...", ["less than twelve hours between shifts"]),
        ("NNEE...", ["less than twelve hours between shifts"]),
        ("DD.DD..", ["two changes in three days"]),
        ("DEENN..NNN", []),
    ],
)
def test_the_checker_names_each_broken_rule(row, expected):
    assert list(row_faults(shifts(row))) == expected


def test_the_checker_wants_the_cover_and_every_nurse():
    ward = {"nurses": 1, "days": 2, "cover": [[1, 0, 0], [0, 1, 0]]}
    assert list(faults(ward, {"roster": [shifts("DD")]})) == ["day 2: fewer than 1 on Evening"]
    assert list(faults(ward, {"roster": []})) == ["the roster has the wrong shape"]


def test_the_fused_baseline_agrees_with_the_checker_across_weeks():
    transitions = nurse.automaton(counts_weeks=True)["transitions"]
    random, verdicts = Random(1), set()
    for _ in range(5000):
        row = "".join(random.choice("DEN..") * random.randint(2, 3) for _ in range(11))[:21]
        state = 1
        for letter in row:
            state = state and transitions[state - 1]["DEN.".index(letter)]
        assert (state != 0) == (not any(row_faults(shifts(row)))), row
        verdicts.add(state != 0)
    assert verdicts == {True, False}


def search_order(folder, **search):
    """The cells, numbered day by day from 1, in the order of the search."""
    model = folder / "order.mzn"
    model.write_text('include "problem.mzn"; array[int] of int: picks :: add_to_output = order;')
    ward = {"nurses": NURSES, "days": DAYS, "cover": [[0, 0, 0]] * DAYS}
    return pyslide.solve(model, ward | search, include=FOLDER).solutions[0]["picks"]


def share_out_of_turn(order):
    return sum(cell != min(order[index:]) for index, cell in enumerate(order)) / len(order)


def test_the_orders_are_the_papers(tmp_path):
    cells = list(range(1, NURSES * DAYS + 1))
    lex, random, scattered = (search_order(tmp_path, **search) for search in nurse.ORDERS.values())
    assert lex == sorted(random) == sorted(scattered) == cells
    day_by_day = [(cell - 1) // NURSES for cell in cells]
    assert [(cell - 1) // NURSES for cell in random] == day_by_day
    assert [(cell - 1) // NURSES for cell in scattered] != day_by_day
    # One pick in five is random, and some of those hit the cell whose turn it was.
    assert 0.14 < share_out_of_turn(random) < 0.21
    assert 0.17 < share_out_of_turn(scattered) < 0.23
    assert search_order(tmp_path, seed=1) == random != search_order(tmp_path, seed=2)


@pytest.mark.cross_section
@pytest.mark.parametrize(("days_needed", "status"), [(8, "SATISFIED"), (9, "UNSATISFIABLE")])
def test_a_day_may_need_every_nurse_but_no_more(solver, days_needed, status):
    cover = [[days_needed, 8, 8], *[[0, 0, 0]] * 6]
    ward = {"nurses": 24, "days": 7, "cover": cover}
    result = pyslide.solve(FOLDER / "nurse.mzn", ward, solver=solver)
    assert result.status.name == status
    assert [fault for solution in result.solutions for fault in faults(ward, solution)] == []


def test_the_demo_prints_two_right_rosters(tmp_path):
    command = [sys.executable, ROOT / "models" / "demo.py"]
    finished = subprocess.run(command, capture_output=True, text=True, timeout=600, cwd=tmp_path)
    assert (finished.returncode, finished.stderr) == (0, "")
    ward = read_nsplib(FOLDER / "small.nsp")
    lines = finished.stdout.splitlines()
    for solver in ("Gecode", "Chuffed"):
        start = lines.index(f"{solver}: {ward['nurses']} nurses, 14 days") + 1
        *rows, statistics = lines[start : start + ward["nurses"] + 1]
        assert list(faults(ward, {"roster": list(map(shifts, rows))})) == []
        assert "failures" in statistics


@pytest.mark.parametrize("name", ["N30/15.nsp", "N30/35.nsp", "N60/11.nsp"])
def test_the_model_solves_nsplib_files(name, solver, public_data, tmp_path):
    source, data = public_data / "nsplib" / name, tmp_path / "ward.dzn"
    subprocess.run([sys.executable, FOLDER / "read_nsplib.py", source, "-o", data], check=True)
    finished = run_pyslide("solve", FOLDER / "nurse.mzn", data, "--solver", solver, "--json")
    assert finished.returncode == 0, finished.stderr
    # Read apart from the reader under test.
    nurses, days, _, *numbers = map(int, source.read_text().split())
    ward = {"nurses": nurses, "days": days, "cover": [numbers[4 * day : 4 * day + 3] for day in range(days)]}
    assert list(faults(ward, json.loads(finished.stdout)["solutions"][0])) == []


@pytest.mark.parametrize(("ours", "native"), [("slide-combined", "regular"), ("fused", "regular-fused")])
def test_we_search_the_tree_of_native_regular_on_nsplib(ours, native, public_data):
    ward = read_nsplib(public_data / "nsplib" / "N30" / "35.nsp") | nurse.ORDERS["scattered"]
    first, second = (
        perform(Run("nurse", Instance("N30", "35", ward), name, "gecode", 500)).record
        for name in (ours, native)
    )
    assert (first.status, first.failures) == ("solved", second.failures)
