"""`pyslide check MODEL`. The planted faults stand in for a wrong redefinition."""

import shutil

import pytest

from pyslide import ModelError, cli
from pyslide.check.user_model.compare import compare_model
from pyslide.driver import libraries
from pyslide.paths import library_path

SIGNATURE = "predicate fzn_sliding_sum(int: low, int: up, int: seq, array[int] of var int: vs)"
WINDOWS = "forall(i in 1..length(vs) - seq + 1)(sum(vs[i..i + seq - 1]) in low..up)"
MODEL = """include "sliding_sum.mzn"; int: n; array[1..n] of var 0..1: x;
constraint sliding_sum(0, 1, 2, x);
solve :: int_search(x, input_order, indomain_min) """


@pytest.fixture
def plant(tmp_path, monkeypatch):
    """Gives the library a `sliding_sum` with this body."""

    def plant(body):
        copy = shutil.copytree(library_path(), tmp_path / "library")
        (copy / "redefinitions" / "fzn_sliding_sum.mzn").write_text(f"{SIGNATURE} = {body};")
        monkeypatch.setattr(libraries, "library_path", lambda: copy)

    return plant


def compare(model, *data, solvers=("gecode",)):
    return compare_model(model, data, solvers=solvers, time_limit=600, defines=[] if data else ["n = 5"])


@pytest.mark.cross_section
def test_every_library_loads_on_each_release(write, capsys):
    assert (
        cli.main(["check", str(write("m.mzn", MODEL + "satisfy;")), "-D", "n = 4", "--solver", "gecode"]) == 0
    )
    assert "3 of 3 runs answered" in capsys.readouterr().out


def test_a_sound_model_passes_on_both_solvers(write, capsys):
    model, data = write("m.mzn", MODEL + "maximize sum(x);"), write("d.dzn", "n = 4;")
    assert cli.main(["check", str(model), str(data), "--time-limit", "600"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[1:3] for line in lines[1:7]] == [["OPTIMAL_SOLUTION", "2"]] * 6
    assert lines[-1] == "No fault found (6 of 6 runs answered, 30 cross-checks passed)."


@pytest.mark.parametrize(
    ("body", "goal", "words"),
    [
        ("false", "satisfy", "gecode/forced says unsatisfiable"),
        (f"{WINDOWS} /\\ vs[1] = 0", "maximize sum(x)", "gecode/forced says that 2 is optimal"),
        (
            "sum(vs) = 5",
            "satisfy",
            "gecode/stock rejects the solution of gecode/forced: x = [1, 1, 1, 1, 1];",
        ),
        (
            f"{WINDOWS} /\\ sum(vs) < 3",
            "satisfy",
            "gecode/forced lacks a solution of gecode/stock: x = [1, 0, 1",
        ),
        ('abort("not today")', "satisfy", "not today"),
    ],
    ids=["no-solution", "lost-optimum", "false-solution", "one-lost-solution", "error"],
)
def test_a_planted_fault_is_found(write, plant, body, goal, words):
    plant(body)
    comparison = compare(write("m.mzn", f"{MODEL}{goal};"))
    assert any(words in fault for fault in comparison.faults), comparison.report()


def test_solutions_of_every_type_can_be_replayed(write):
    model = """enum E = {A, B}; int: n; array[E, 0..1] of var E: grid; var set of E: chosen;
    array[1..2] of var opt 1..2: maybe; var bool: 'odd name'; array[1..0] of var int: none;
    constraint card(chosen) = 1; solve satisfy;"""
    comparison = compare(write("m.mzn", model), solvers=("gecode", "chuffed"))
    assert (comparison.faults, comparison.confirmations) == ([], 30), comparison.report()


def test_a_model_that_needs_the_library_is_compared_without_the_stock_one(write):
    model = 'include "slide.mzn"; int: n; array[1..n] of var 0..1: x; constraint slide(x, [| 0, 1 | 1, 0 |]);'
    comparison = compare(write("m.mzn", model))
    assert comparison.faults == []
    assert comparison.notes == ["gecode/stock needs the library", "2 runs list the same 2 solutions"]


def test_a_broken_model_is_bad_input_and_no_fault(write):
    with pytest.raises(ModelError, match=r"m\.mzn:2"):
        compare(write("m.mzn", "int: n;\nconstraint y;"))
