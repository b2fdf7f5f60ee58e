import json
import shutil

import pytest

import pyslide
from pyslide.driver import process
from pyslide.driver.toolchain import VARIABLE, chosen_suite_file, find_toolchain
from pyslide.paths import cache_path
from support import run_pyslide


@pytest.fixture
def unpacked(bare_machine, minizinc_like):
    launcher = minizinc_like(cache_path() / "trixie" / "bin")
    chosen_suite_file().write_text("trixie\n")
    return launcher


def test_with_no_minizinc_the_message_says_what_to_run(bare_machine, write):
    finished = run_pyslide("solve", write("m.mzn", ""))
    assert finished.returncode == 2
    assert (
        finished.stderr == f"pyslide: MiniZinc was not found; run `pyslide setup`, or name it in {VARIABLE}\n"
    )


def test_a_complete_minizinc_on_path_comes_before_the_unpacked_one(bare_machine, unpacked, minizinc_like):
    assert find_toolchain().executable == unpacked
    on_path = minizinc_like(bare_machine)
    assert find_toolchain().executable == on_path


@pytest.mark.parametrize("defect", [{"chuffed": False}, {"version": "2.5.3"}, {"version": "none"}])
def test_an_old_minizinc_on_path_is_passed_over(bare_machine, unpacked, minizinc_like, write, defect):
    minizinc_like(bare_machine, **defect)
    assert find_toolchain().executable == unpacked
    finished = run_pyslide("solve", write("m.mzn", "var 1..1: x;"), "--solver", "chuffed")
    assert (finished.stdout, finished.stderr) == ("x = 1;\n----------\n", "")


def test_with_nothing_else_an_old_minizinc_does_what_it_can(bare_machine, minizinc_like, write):
    minizinc_like(bare_machine, chuffed=False)
    model = write("m.mzn", "var 1..1: x;")
    assert pyslide.solve(model).solutions == [{"x": 1}]
    with pytest.raises(pyslide.ToolError, match=r"no solver 'chuffed'.*pyslide setup"):
        pyslide.solve(model, solver="chuffed")
    minizinc_like(bare_machine, version="2.5.3")
    with pytest.raises(pyslide.ToolError, match=r"2\.5\.3.*too old.*pyslide setup"):
        find_toolchain()


def test_a_named_minizinc_is_used_even_without_chuffed(unpacked, minizinc_like, tmp_path, monkeypatch):
    named = minizinc_like(tmp_path / "bundle" / "bin", chuffed=False)
    monkeypatch.setenv(VARIABLE, str(tmp_path / "bundle"))
    assert find_toolchain().executable == named
    assert find_toolchain(unpacked).executable == unpacked
    finished = run_pyslide("doctor")
    assert finished.returncode == 2
    assert [line.split()[0] for line in finished.stdout.splitlines() if "FAILED" in line] == ["chuffed"]


def test_of_two_gecodes_minizincs_own_is_used(home, toolchain, tmp_path, write):
    # The share folder of another MiniZinc comes later on the search path, as the system's does.
    own = toolchain.solver("gecode")
    other = {**own.configuration, "version": "9.9.9", "executable": shutil.which("false"), "mznlib": ""}
    write("other/gecode.msc", json.dumps(other))
    folders = [str(toolchain.share_folder / "solvers"), str(tmp_path / "other")]
    write(home / ".minizinc" / "Preferences.json", json.dumps({"mzn_solver_path": folders}))
    assert "9.9.9" in process.run([toolchain.executable, "--solvers"]).stdout
    assert find_toolchain().solver("gecode").executable == own.executable
    assert pyslide.solve(write("m.mzn", "var 1..1: x;")).solutions == [{"x": 1}]


def test_doctor_shows_and_tries_each_solver(home, toolchain):
    finished = run_pyslide("doctor")
    assert finished.returncode == 0
    assert str(toolchain.executable) in finished.stdout
    assert [line.split()[0] for line in finished.stdout.splitlines() if line.endswith("works")] == [
        "gecode",
        "chuffed",
        "highs",
        "slide-cg",
    ]


def test_doctor_notices_a_solver_that_answers_wrongly(home, fake_solver):
    fake_solver("chuffed", "echo =====UNSATISFIABLE=====")
    finished = run_pyslide("doctor")
    assert finished.returncode == 2
    assert "FAILED: chuffed found 0 of" in finished.stdout
