"""Past a size budget the library warns, and stays exact."""

import dataclasses
import re

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.check.model import literal
from pyslide.check.sampling import draw_cases
from pyslide.check.subjects import subjects_of
from pyslide.reference.sequences import sums_within
from support import run_minizinc

WITH_FALLBACK = {
    "windows": ["slide", "cardpath"],
    "sequences": ["slide_among", "slide_sum_total", "stretch", "stretch_open", "stretch_circular"],
    "automata": ["slide_nfa", "slide_cost_regular", "slide_states"],
}
SUBJECTS = {
    subject.name: subject
    for family, names in WITH_FALLBACK.items()
    for subject in subjects_of(family)
    if subject.name in names
}


def without_budgets(text):
    """Silent too, since the harness takes any warning for a fault."""
    return re.sub(r"_budget\(\) = \d+", "_budget() = 0", text).replace('"Warning: "', '"Note: "')


@pytest.mark.parametrize("examples", [3, pytest.param(12, marks=pytest.mark.sweep)])
@pytest.mark.parametrize("name", SUBJECTS)
def test_fallback_is_exact(toolchain, solver, edited_library, name, examples):
    def generate(_, folder):
        edited_library(folder, "slide/support/budgets.mzn", without_budgets)

    drawn = draw_cases(SUBJECTS[name], examples, seed=2)
    cases = [dataclasses.replace(case, generate=generate, domain_consistent=False) for case in drawn]
    assert [str(fault) for fault in faults_in(toolchain, solver, cases)] == []


# The 20th entry from the end is a 1, which takes a million deterministic states.
LATE_ONE = "array2d(1..21, 1..2, [{1, 2}, {1}] ++ [{q + 1} | q in 2..20, v in 1..2] ++ [{}, {}]), 1, {21}"


@pytest.mark.cross_section
@pytest.mark.parametrize(
    ("caller", "length", "call"),
    [
        ("slide_among", 60, "slide_among(10, 20, 30, x[r, ..], {1})"),
        ("slide_nfa", 25, f"slide_nfa(x[r, ..], {LATE_ONE})"),
        ("cardpath", 1200, "cardpath(x[r, ..], [| 1, 2 |]) >= 0"),
    ],
)
def test_warning_comes_once(toolchain, caller, length, call):
    model = (
        f'include "slide.mzn"; array[1..2, 1..{length}] of var 1..2: x; constraint forall(r in 1..2)({call});'
    )
    finished = run_minizinc(toolchain, "gecode", model)
    assert "----------" in finished.stdout, finished.stderr
    assert len(re.findall(f"Warning: {caller}: .* past the size budget", finished.stderr)) == 1


@pytest.mark.cross_section
@pytest.mark.parametrize(("low", "up"), [(0, 4), (5, 9), (4, 5)])
def test_long_window_is_exact(toolchain, solver, edited_library, low, up):
    def generate(_, folder):
        edited_library(folder, "slide/support/budgets.mzn", without_budgets)

    entries = [1, "a", 0, "b", "c", "a", 1, "d", 0, "e", "f"]
    case = Case(
        [Variable(name, [0, 1]) for name in "abcdef"],
        f"slide_sum({low}, {up}, 9, {literal(entries)})",
        lambda values: sums_within(low, up, 9, [values.get(entry, entry) for entry in entries]),
        generate=generate,
    )
    assert [str(fault) for fault in faults_in(toolchain, solver, [case])] == []
