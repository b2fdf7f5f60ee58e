"""Each way of reaching the solver `slide-cg`, and what it has to say. tests/cg tests the solver itself."""

import json
import os
import pty
import subprocess
import sys

import pytest

import pyslide
from pyslide import Status, cli
from pyslide.driver import compiler
from pyslide.driver.libraries import minizinc_command
from support import run_pyslide

# Nobody works two days in a row, so three nurses cover at most nine shifts, and never two on each day.
WARD = """include "slide.mzn"; int: need;
array[1..3, 1..5] of var 0..1: x;
constraint :: "rest" forall(n in 1..3)(slide(x[n, ..], [| 0, 0 | 0, 1 | 1, 0 |]));
constraint forall(d in 1..5)(sum(x[.., d]) >= need);
solve maximize sum(x);
"""
# The keys that MiniZinc 2.6.4 knows. It warns of any other in a user's entry, on every run.
OLD_KEYS = {"id", "name", "version", "description", "mznlib", "executable", "tags", "stdFlags", "extraFlags"}
OLD_KEYS |= {"needsSolns2Out"}


@pytest.fixture
def ward(home, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("ward.mzn", WARD)
    return "ward.mzn"


@pytest.mark.cross_section
def test_each_way_in_solves_or_refuses_an_old_minizinc(ward, toolchain, write):
    write("numpy.py", "raise SystemExit('a file of the user was imported')")
    assert cli.main(["register"]) == 0
    if toolchain.version < (2, 8):
        with pytest.raises(
            pyslide.ToolError, match=r"slide-cg needs MiniZinc 2\.8 or later, not MiniZinc 2\.6"
        ):
            pyslide.solve(ward, solver="slide-cg")
        assert not (toolchain.user_solver_folder / "slide-cg.msc").exists()
        return
    result = pyslide.solve(ward, {"need": 1}, solver="slide-cg", processes=1, seed=3, flags="--memory 500")
    assert (result.status, result.objective, result.conflict) == (Status.OPTIMAL_SOLUTION, 8, [])
    assert (result.statistics["objectiveBound"], result.warnings) == (8, [])
    assert pyslide.instance(ward, {"need": 1}, solver="slide-cg").solve(processes=1).objective == 8
    for command in (minizinc_command(toolchain, "slide-cg"), [toolchain.executable, "--solver", "slide-cg"]):
        flags = ["-D", "need = 1", "-p", "1", "--time-limit", "600000", "--output-objective"]
        finished = compiler.run([*command, ward, *flags])
        assert finished.stdout.endswith("_objective = 8;\n----------\n==========\n"), finished.stderr


def test_the_entry_is_listed_and_harmless_to_an_old_minizinc(home, toolchain):
    assert cli.main(["register"]) == 0
    assert "slide-cg" in compiler.run([toolchain.executable, "--solvers"]).stdout
    entry = json.loads((home / ".minizinc" / "solvers" / "slide-cg.msc").read_text())
    assert set(entry) <= OLD_KEYS


def test_a_conflict_has_the_names_and_lines_of_the_model(ward, write):

    finished = run_pyslide("solve", ward, "-D", "need = 2", "--solver", "slide-cg", "-p", 1, "--json")
    printed = json.loads(finished.stdout)
    assert (printed["status"], sorted(printed["conflict"])) == ("UNSATISFIABLE", ["rest", "ward.mzn:4"])
    assert "conflict" not in printed["statistics"]
    assert sorted(finished.stderr.splitlines()) == [
        "  rest",
        "  ward.mzn:4",
        "These constraints cannot hold together:",
    ]


def test_so_does_one_that_the_compiler_finds(ward, write):
    clash = write("clash.mzn", 'constraint :: "congé" x[1, 1] = 0;\nconstraint :: "wish" x[1, 1] = 1;')
    result = pyslide.solve(ward, clash, {"need": 0}, solver="slide-cg", processes=1)
    assert (result.status, sorted(result.conflict)) == (Status.UNSATISFIABLE, ["congé", "wish"])
    never = write("never.mzn", 'constraint :: "never"\n  need > 0;')
    assert pyslide.solve(ward, never, {"need": 0}, solver="slide-cg", processes=1).conflict == ["never"]


def test_falling_back_is_a_warning(home, write):
    model = write("m.mzn", "var 0.0..2.0: f; var 0.0..2.0: g; constraint f * g = 4.0;")
    with pytest.warns(Warning, match="slide-cg hands this model to"):
        result = pyslide.solve(model, solver="slide-cg")
    assert (result.status, len(result.warnings)) == (Status.SATISFIED, 1)


def test_progress_is_shown_only_on_a_terminal(ward, write):

    words = ["solve", ward, "-D", "need = 1", "--solver", "slide-cg", "-p", "1"]
    assert run_pyslide(*words).stderr == ""
    screen, terminal = pty.openpty()
    try:
        subprocess.run([sys.executable, "-m", "pyslide", *words], stdout=subprocess.DEVNULL, stderr=terminal)
        os.write(terminal, b"the end")
        assert b"bound" in os.read(screen, 10_000)
    finally:
        os.close(screen)
        os.close(terminal)


def test_it_runs_where_the_cache_cannot_be_written(ward, write, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(write("a file", "")))
    assert pyslide.solve(ward, {"need": 1}, solver="slide-cg", processes=1).objective == 8
