"""What the library hands to a solver grows as promised. Time is left to the benchmarks."""

import pytest

from support import run_minizinc

RULE = "[| 1, 1, 2 | 1, 2, 1 | 2, 1, 1 | 1, 2, 2 | 2, 2, 1 |]"
LINEAR = [
    f"slide(x, {RULE})",
    f"b <-> slide(x, {RULE})",
    f"slide_intersection(x, {RULE}, 1)",
    "slide_among(1, 3, 5, x, {1})",
    "stretch(x, [2, 2], [5, 4])",
    "b <-> slide_lex_less(x, reverse(x))",
]


def flatzinc(toolchain, solver, length, domain, constraint):
    model = (
        f'include "slide.mzn"; array[1..{length}] of var {domain}: x; var bool: b; constraint {constraint};'
    )
    finished = run_minizinc(toolchain, solver, model, "--compile", "--output-fzn-to-stdout", "-O-")
    assert finished.returncode == 0, finished.stderr
    assert "budget" not in finished.stderr
    return finished.stdout


@pytest.mark.parametrize("constraint", LINEAR)
def test_size_is_linear_in_the_length(toolchain, solver, constraint):
    short, long = (len(flatzinc(toolchain, solver, length, "1..2", constraint)) for length in (100, 1000))
    assert long <= 12 * short


@pytest.mark.parametrize("constraint", LINEAR)
def test_wide_domain_is_not_listed(toolchain, solver, constraint):
    assert len(flatzinc(toolchain, solver, 10, "0..1000000", constraint)) < 50_000


@pytest.mark.parametrize(
    ("domain", "constraint"), [("0..1", "slide_sum(10, 20, 30, x)"), ("1..30", "slide_sum(40, 90, 5, x)")]
)
def test_large_window_costs_a_few_sums(toolchain, solver, domain, constraint):
    assert flatzinc(toolchain, solver, 100, domain, constraint).count("\nconstraint ") <= 5 * 100


def test_each_solver_gets_its_own_encoding(toolchain, solver):
    text = flatzinc(toolchain, solver, 10, "1..2", LINEAR[0])
    assert ("_regular(" in text, "_table_int(" in text) == (solver == "gecode", solver == "chuffed")


@pytest.mark.parametrize("table", ["[| 1, 2 | 2, 1 | 2, 2 |]", "[| 1, 1, 1 | 2, 1, 1 | 1, 2, 1 | 1, 1, 2 |]"])
def test_binary_and_monotone_tables_are_decomposed(toolchain, table):
    text = flatzinc(toolchain, "gecode", 10, "1..2", f"slide(x, {table})")
    assert "_table_int(" in text
    assert "_regular(" not in text
