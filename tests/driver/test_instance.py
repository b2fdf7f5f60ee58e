import asyncio
import enum
import gc
from pathlib import Path

import pytest

import pyslide
from pyslide import Status
from pyslide.driver.package import minizinc
from support import run_pyslide

NO_TWO_ONES = """include "slide.mzn"; int: n; array[1..n] of var 0..1: x;
constraint slide(x, [| 0, 0 | 0, 1 | 1, 0 |]);
"""


@pytest.mark.cross_section
def test_it_is_the_packages_instance_with_the_library(home, write, solver):
    made = pyslide.instance(write("m.mzn", NO_TWO_ONES), solver=solver)
    assert isinstance(made, minizinc.Instance)
    assert list(made.input) == ["n"]
    made["n"] = 5
    assert len(made.solve(all_solutions=True)) == 13
    with made.branch() as child:
        child.add_string("constraint sum(x) = 3;")
        assert asyncio.run(child.solve_async())["x"] == [1, 0, 1, 0, 1]
    with made.flat() as (flatzinc, _, _):
        assert "solve  satisfy" in Path(flatzinc.name).read_text()


def test_it_has_the_repairs(write):
    model = (
        """include "regular.mzn"; var 1..2: x; constraint regular([x], 2, 2, [| 1, 2 | 2, 2 |], 1, {2});"""
    )
    assert pyslide.instance(write("m.mzn", model), solver="chuffed").solve()["x"] == 2


def test_the_stock_library_has_nothing_of_ours(write):
    with pytest.raises(minizinc.MiniZincError, match=r"slide\.mzn"):
        pyslide.instance(write("m.mzn", NO_TWO_ONES), {"n": 2}, library="stock").solve()


def test_data_and_includes_are_those_of_solve(write):
    shift = enum.IntEnum("Shift", ["Day", "Night"])
    folder = write("lib/big.mzn", "float: big;").parent
    model = """include "big.mzn"; enum Shift; set of Shift: open; int: k; var Shift: s;
    constraint s in open /\\ big > k + 0.5;"""
    data = {"Shift": shift, "open": frozenset([shift.Night]), "big": 1e20}
    made = pyslide.instance(
        write("m.mzn", model), write("k.dzn", "k = 1;".encode("utf-16")), data, include=folder
    )
    assert made["big"] == 1e20
    assert made.solve()["s"] is shift.Night


def test_its_temporary_files_live_as_long_as_it_does(write):
    made = pyslide.instance(write("m.mzn", "var 1..1: x;".encode("utf-16")))
    gc.collect()
    assert made.solve().status is Status.SATISFIED
    with made.files() as (copy,):
        assert copy.is_file()
    del made
    gc.collect()
    assert not copy.exists()


def test_solve_goes_through_an_instance(write, monkeypatch):
    calls = []

    def solutions(self, original=minizinc.Instance.solutions, **options):
        calls.append(options)
        return original(self, **options)

    monkeypatch.setattr(minizinc.Instance, "solutions", solutions)
    assert pyslide.solve(write("m.mzn", "var 1..1: x;"), seed=7, processes=2).solutions == [{"x": 1}]
    assert [(options["random_seed"], options["processes"]) for options in calls] == [(7, 2)]


def test_a_solution_checker_may_include_the_library(write):
    checker = write(
        "m.mzc.mzn",
        """include "slide.mzn"; array[1..2] of int: x;
        output [if slide(x, [| 1, 1 |]) then "two ones" else "something else" endif];""",
    )
    model = write("m.mzn", "array[1..2] of var 1..1: x;")
    assert pyslide.instance(model, checker).solve().solution.check().strip() == "two ones"
    assert "two ones" in run_pyslide("solve", model, checker).stdout
