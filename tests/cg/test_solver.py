"""The program as MiniZinc and its users see it."""

import json
import re
import time

import pytest

import pyslide
from pyslide.cg import solver
from pyslide.cg.flatzinc.checking import first_fault
from pyslide.cg.flatzinc.reading import read_flatzinc
from pyslide.cg.model import definitions
from pyslide.cg.search import team

# Nobody works two days in a row, so each works three days at most.
ROWS = """include "slide.mzn"; array[1..3, 1..5] of var 0..1: x :: add_to_output;
constraint :: "rest" forall(n in 1..3)(slide(x[n, ..], [| 0, 0 | 0, 1 | 1, 0 |]));
"""


@pytest.mark.parametrize(
    ("more", "reason", "optimum"),
    [
        ("var 0.0..2.5: f; constraint f <= 1.5; solve maximize sum(x) + (f >= 1.0);", "type float", 10),
        ("var set of 1..5: s; constraint x[1, 1] in s; solve minimize card(s) - sum(x);", "type set", -8),
        (
            "var 1..900: a; var 1..900: b; constraint a * b = 899 + 4 * x[1, 1]; solve minimize a + b;",
            "times",
            60,
        ),
        (
            "var 0..9000000: a; constraint x[1, 1] = 1 -> a + x[2, 1] >= 8000000; solve maximize sum(x);",
            "wide",
            9,
        ),
    ],
)
def test_a_model_that_cannot_be_linearised_goes_to_a_complete_solver(
    compiled, run_solver, more, reason, optimum
):
    run = run_solver(compiled(ROWS + more))
    assert re.fullmatch(rf"Warning: slide-cg hands this model to \w+, because .*{reason}.*\.\n", run.err)
    assert run.verdict == optimum


def test_all_solutions_are_listed_by_a_complete_solver(compiled, run_solver):
    file = compiled(ROWS + "constraint sum(x) = 8;")
    run = run_solver(file, "-a")
    # One nurse works two days, in one of six ways.
    assert (len(set(re.findall(r"array1d.*", run.out))), "==========" in run.out) == (3 * 6, True)
    assert run_solver(file, "-n", "2").out.count("----------") == 2
    assert run_solver(file).err == ""


def test_a_wrong_solution_is_never_printed(compiled, run_solver, monkeypatch):
    monkeypatch.setattr(solver, "complete", lambda *given: [1] * len(definitions.complete(*given)))
    run = run_solver(compiled(ROWS + "solve maximize sum(x);"), "-i")
    assert "a solution of its linear form breaks" in run.err
    assert (run.verdict, "[1, 1," in run.out) == (9, False)


def test_the_check_sees_a_broken_domain_and_a_broken_constraint(compiled):
    flatzinc = read_flatzinc(compiled(ROWS))
    least = {name: variable["domain"][0][0] for name, variable in flatzinc.variables.items()}
    cells = flatzinc.arrays[flatzinc.output[0]]
    faults = [first_fault(flatzinc, least | dict.fromkeys(cells, value)) for value in (0, 1, 2)]
    assert [fault and fault.split()[1] for fault in faults] == [None, "constraint", "domain"]


def test_an_unbounded_variable_is_no_obstacle(compiled, run_solver):
    slack = "var int: short; constraint short >= 0 /\\ short >= 11 - sum(x); solve minimize 7 * short;"
    run = run_solver(compiled(ROWS + slack))
    assert (run.verdict, run.err) == (14, "")


def test_with_no_time_it_claims_nothing(compiled, run_solver):
    assert run_solver(compiled(ROWS + "solve maximize sum(x);"), "-t", "0").out.endswith(
        "=====UNKNOWN=====\n"
    )


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_two_processes_prove_the_optimum_and_show_progress(compiled, run_solver, monkeypatch, method):
    monkeypatch.setattr(team, "_START_METHOD", method)
    file = compiled(ROWS + "constraint forall(d in 1..5)(sum(x[.., d]) >= 1); solve maximize sum(x);")
    run = run_solver(file, "-p", "2", "--progress")
    assert (run.verdict, run.statistics["objectiveBound"]) == (8, 8)
    assert re.search(r"s  best \w+  bound \w+", run.err)


@pytest.mark.parametrize("content", ["", "[]", '{"variables": {}}'])
def test_a_file_that_is_not_flatzinc_is_named(tmp_path, capfd, content):
    (file := tmp_path / "model.json").write_text(content)
    assert solver.main([str(file)]) == 1
    assert f"{file} is not FlatZinc in JSON form" in capfd.readouterr().err


INNOCENT = 'constraint :: "a day off" forall(n in 1..3)(count(x[n, ..], 0) >= 1);\n'


@pytest.mark.parametrize(
    ("more", "conflict"),
    [
        ('constraint :: "cover" forall(d in 1..5)(count(x[.., d], 1) >= 2);', {"rest", "cover"}),
        ('constraint :: "hours" count(x[2, ..], 1) in 4..5;', {"rest", "hours"}),
        (
            'constraint :: "hours" sum(x[2, ..]) >= 3; constraint :: "leave" x[2, 3] = 0;',
            {"rest", "hours", "leave"},
        ),
        ("constraint sum(x) >= 10;", {"rest", "ward.mzn:4"}),
        # The linear relaxation of this one has a solution.
        ('constraint :: "pairs" forall(n in 1..3)(x[n, 1] + x[n mod 3 + 1, 1] = 1);', {"pairs"}),
        (
            'constraint forall(d in 1..5)((sum(x[.., d]) >= [1, 1, 2, 2, 1][d]) :: "cover of day \\(d)");',
            {"rest", "cover of day 3", "cover of day 4"},
        ),
    ],
)
def test_a_conflict_is_small_and_in_the_models_terms(tmp_path, monkeypatch, more, conflict):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ward.mzn").write_text(ROWS + INNOCENT + more)
    result = pyslide.solve("ward.mzn", solver="slide-cg", processes=1)
    assert (result.status, set(result.conflict)) == (pyslide.Status.UNSATISFIABLE, conflict)


def test_a_name_stays_text(compiled, run_solver):
    name = 'Früh "x"\n=========='
    run = run_solver(compiled(f"{ROWS} constraint :: {json.dumps(name, ensure_ascii=False)} sum(x) >= 10;"))
    assert name in json.loads(run.statistics["conflict"])
    assert "==========" not in run.out.splitlines()


def test_much_logic_between_rows_goes_to_a_complete_solver_if_no_solution_comes(
    compiled, run_solver, monkeypatch
):
    monkeypatch.setattr(solver, "_MUCH_LOGIC", 0)
    monkeypatch.setattr(solver, "_PATIENCE_SECONDS", -1)
    monkeypatch.setattr(team.Searcher, "run", lambda *_: time.sleep(60))
    order = 'include "lex_less.mzn"; constraint lex_less(x[1, ..], x[2, ..]); solve maximize sum(x);'
    run = run_solver(compiled(ROWS + order))
    assert (run.verdict, "much logic" in run.err) == (8, True)
