"""The harness can fail: planted faults are caught, shrunk and saved."""

import dataclasses

import pytest
from hypothesis import strategies as st

from pyslide.check import mip
from pyslide.check.case import Case, Subject, Variable
from pyslide.check.harness import faults_in
from pyslide.check.sampling import check_subject, draw_cases
from pyslide.check.trial import CONTEXTS, trials_of
from support import all_solutions, run_pyslide


def pair_case(call, top=2, **options):
    variables = [Variable("a", range(top + 1)), Variable("b", range(top + 1))]
    return Case(variables, call, lambda values: values["a"] < values["b"], includes=(), **options)


def test_right_encoding_passes(toolchain, solver):
    assert faults_in(toolchain, solver, [pair_case("a < b", domain_consistent=True)]) == []


def test_sets_booleans_and_wide_domains_are_read_back(toolchain, solver):
    sets = [frozenset(), frozenset({3}), frozenset({3, 7})]
    variables = [Variable("s", sets), Variable("on", [False, True]), Variable("v", [3, 7], "0..1000000")]
    case = Case(
        variables, "on /\\ (v = 3 <-> 7 in s)", lambda a: a["on"] and (a["v"] == 3) == (7 in a["s"]), ()
    )
    assert faults_in(toolchain, solver, [case]) == []


@pytest.mark.parametrize(
    ("call", "summary"),
    [
        ("a <= b", "wrong solution"),
        ("a + 1 < b", "lost solution"),
        ("let { var 1..1: gap = b - a } in gap > 0", "lost solution"),
        ('assert(false, "planted")', "planted"),
        ("a < b \\/ [true][2]", "undefined result"),
    ],
)
def test_wrong_encoding_is_caught(toolchain, solver, call, summary):
    assert summary in faults_in(toolchain, solver, [pair_case(call)])[0].summary


def test_fault_that_shows_only_under_a_condition_is_caught(toolchain, solver):
    planted = (
        "predicate below(var int: p, var int: q) = p < q",
        "predicate below_reif(var int: p, var int: q, var bool: r) = r -> p < q",
    )
    [fault] = faults_in(toolchain, solver, [pair_case("below(a, b)", declarations=planted)])
    assert fault.trials[0].context.name == "negated"


@pytest.mark.parametrize(("call", "summary"), [("a <= b", "wrong solution"), ("a + 1 < b", "lost solution")])
def test_wrong_encoding_is_caught_on_a_mip_solver(toolchain, mip_solver, call, summary):
    assert faults_in(toolchain, mip_solver, [pair_case("a < b")]) == []
    assert summary in faults_in(toolchain, mip_solver, [pair_case(call)])[0].summary


def test_a_wrong_optimum_is_caught():
    [trial] = trials_of(pair_case("a < b"), CONTEXTS[:1])
    assert mip.difference([trial], [[1, 1]], [[0, 1, 2]]) is None
    assert "lost solution" in mip.difference([trial], [[1, 1]], [[0, 0, 2]])
    assert "wrong solution" in mip.difference([trial], [[1, 1]], [[0, 2, 2]])
    assert "lost solution" in mip.difference([trial], [[1, 1]], [])


def test_weak_encoding_is_caught_only_when_strength_is_claimed(toolchain, solver):
    weak = pair_case("exists(v in 0..1, w in v + 1..2)(a + 3 * b = v + 3 * w)")
    weak = dataclasses.replace(weak, includes=["slide.mzn"])
    assert faults_in(toolchain, solver, [weak]) == []
    [fault] = faults_in(
        toolchain, solver, [dataclasses.replace(weak, domain_consistent=True, also_on_chuffed=True)]
    )
    assert "not domain consistent" in fault.summary


def test_fault_is_shrunk_to_a_model_that_stands_alone(toolchain):
    def planted(top):
        case = pair_case("slide_lex_less([a], [b]) /\\ b != 4", top)
        return dataclasses.replace(case, includes=["slide.mzn"])

    fault = check_subject(toolchain, "gecode", Subject("planted", st.integers(1, 9).map(planted)), 3, seed=0)
    assert list(fault.trials[0].variables[0].values) == [0, 1, 2, 3, 4]
    assert len(all_solutions(toolchain, "gecode", fault.model, include=[])) == 6


def test_cases_follow_the_seed():
    subject = Subject("pairs", st.integers(1, 1000).map(lambda top: pair_case("a < b", top)))

    def domains(seed):
        return [case.variables for case in draw_cases(subject, 5, seed)]

    assert domains(1) == domains(1) != domains(2)


def test_missing_solver_is_not_reported_as_a_fault(tmp_path):
    words = ("check", "--only", "windows/slide", "--examples", 1, "--solver", "absent")
    finished = run_pyslide(*words, cwd=tmp_path)
    assert finished.returncode == 2
    assert "has no solver 'absent'" in finished.stderr
    assert list(tmp_path.iterdir()) == []
