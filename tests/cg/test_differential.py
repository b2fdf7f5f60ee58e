"""slide-cg against Gecode on random wards, and against brute force on the library's predicates."""

import re

import pytest

from pyslide.cg.rows import building
from pyslide.check.sampling import check_subject
from pyslide.check.subjects import subjects_of
from random_wards import random_ward
from support import run_minizinc

SUBJECTS = {subject.name: subject for family in ("windows", "automata") for subject in subjects_of(family)}
SEEDS = [seed if seed < 25 else pytest.param(seed, marks=pytest.mark.sweep) for seed in range(150)]


def verdict_of_gecode(toolchain, text):
    out = run_minizinc(toolchain, "gecode", text).stdout
    if "=====UNSATISFIABLE=====" in out:
        return "unsatisfiable"
    assert "----------" in out
    return (
        int(re.findall(r"cost = (-?\d+)", out)[-1])
        if "==========" in out and "satisfy" not in text
        else "satisfied"
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_ward_has_gecodes_optimum_at_every_budget(
    toolchain, compiled, run_solver, monkeypatch, seed
):
    text = random_ward(seed)
    expected, file = verdict_of_gecode(toolchain, text), compiled(text)
    runs = {"all folded": run_solver(file, "--whole-conflict")}
    if "fallback" not in runs["all folded"].statistics:
        runs["all in the master"] = run_solver(file, "--whole-conflict", "--memory", "0")
        monkeypatch.setattr(building, "_QUICK_EDGES", 0)
        monkeypatch.setattr(building, "_EXACT_EDGES", 0)
        runs["sums as resources"] = run_solver(file, "--whole-conflict")
    assert {name: run.verdict for name, run in runs.items()} == dict.fromkeys(runs, expected), text
    # A solution that fails the final check would be mended by the other solver, unseen.
    assert not any("breaks" in run.err or "rounding" in run.err for run in runs.values()), text


@pytest.mark.parametrize(
    "name",
    ["slide", *(pytest.param(name, marks=pytest.mark.sweep) for name in ("cardpath", "slide_cost_regular"))],
)
def test_the_harness_finds_no_fault(toolchain, name):
    fault = check_subject(toolchain, "slide-cg", SUBJECTS[name], 2, seed=0)
    assert fault is None, str(fault)
