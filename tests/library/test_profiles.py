"""The profile is supplied by a solver's folder, detected without one, and overridden by a parameter."""

import re

import pytest

from pyslide.paths import library_path
from pyslide.rules import generate
from support import flatzinc, run_minizinc

SHOW = 'include "slide.mzn"; constraint trace("<\\(slide_profiles()[fix(slide_solver())])>", true);'
ROW = "array[1..6] of var 1..2: x;"


def profile(toolchain, solver, *flags, include=None):
    finished = run_minizinc(toolchain, solver, SHOW, "--compile", *flags, include=include)
    assert finished.returncode == 0, finished.stderr
    return re.search(r'<"(.*)">', finished.stderr)[1]


@pytest.mark.cross_section
def test_it_is_detected(toolchain, solver):
    assert profile(toolchain, solver) == {"gecode": "cp", "chuffed": "chuffed"}[solver]


@pytest.mark.parametrize(
    ("folder", "name"),
    [("gecode", "cp"), ("chuffed", "chuffed"), ("coin-bc", "mip"), ("highs", "mip"), ("cp-sat", "cp-sat")],
)
def test_a_solvers_folder_supplies_it(toolchain, tmp_path, folder, name):
    supplied = library_path() / "solvers" / folder / "fzn_slide_profile.mzn"
    (tmp_path / supplied.name).write_bytes(supplied.read_bytes())
    folders = [tmp_path, library_path()]
    assert profile(toolchain, "gecode", include=folders) == name
    assert profile(toolchain, "gecode", "-D", 'slide_profile = "tables"', include=folders) == "tables"


@pytest.mark.parametrize("name", ["fast", "slide-cg"])
def test_a_wrong_parameter_is_refused(toolchain, name):
    finished = run_minizinc(toolchain, "gecode", SHOW, "-D", f'slide_profile = "{name}"')
    assert finished.returncode != 0
    assert "slide_profile must be" in finished.stderr


@pytest.mark.cross_section
def test_a_supplied_profile_reaches_a_generated_folder(toolchain, tmp_path):
    rules = tmp_path / "calm.toml"
    rules.write_text('name = "calm"\nvalues = [1, 2]\n[[rule]]\nforbid = [2, 1, 2]\n', encoding="utf-8")
    generate(rules, tmp_path / "out")
    model = f'include "calm.mzn"; {ROW} constraint calm(x);'
    supplied = library_path() / "solvers" / "gecode"
    # Detecting the profile leaves a sum of Booleans behind.
    assert "bool_lin_eq" in flatzinc(toolchain, "gecode", model, include=[tmp_path / "out"])
    assert "bool_lin_eq" not in flatzinc(toolchain, "gecode", model, include=[supplied, tmp_path / "out"])


ONE_IN_THREE = "[| 1, 1, 2 | 1, 2, 1 | 2, 1, 1 | 2, 2, 2 |]"


@pytest.mark.parametrize(
    ("call", "prunes_fully"),
    [
        (f"slide(x, {ONE_IN_THREE})", True),
        (f"slide_intersection(x, {ONE_IN_THREE}, 1)", True),
        (f"cardpath(4, x, {ONE_IN_THREE})", True),
        ("stretch(x, [2, 2], [3, 2])", True),
        ("slide_among(1, 2, 3, x, {2}, 4)", True),
        (f"slide_decomposed(x, {ONE_IN_THREE}, 1)", False),
    ],
)
def test_chuffed_itself_prunes_as_claimed(toolchain, call, prunes_fully):
    model = f"""include "slide.mzn"; array[1..7] of var 1..2: x; constraint {call};
        solve :: int_search([x[1], x[4], x[7]] ++ x, input_order, indomain_max) satisfy;"""
    # Without learning, Chuffed counts one failure for each solution, and any more are true ones.
    shown = run_minizinc(toolchain, "chuffed", model, "-a", "-s", "--fzn-flags", "--lazy off").stdout
    solutions = shown.count("----------")
    assert solutions > 1
    assert (int(re.search(r"failures=(\d+)", shown)[1]) == solutions) == prunes_fully
