"""The predicates for contract rules, where the differential harness does not reach."""

import itertools

import pytest

from pyslide.reference import rule_sets as oracle
from support import all_solutions, run_minizinc


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("slide_run_rule(x, {1}, 1, 2, [slide_rule_window(3)])", "but has window"),
        ("slide_forbid_rule(x, [| {1} |], [slide_rule_continues()])", "but has continues"),
        ("slide_count_rule(x, {1}, 1, 2, [7])", "a list of options such as slide_rule_window(7)"),
        ("slide_count_rule(x, {1}, 1, 2, [slide_rule_step(2)])", "with a window if it has step"),
        ("slide_count_rule(x, {1}, 1, 2, [slide_rule_window(2), slide_rule_window(3)])", "free of repeats"),
        ("slide_count_rule(x, [1], {1}, 1, 2, [slide_rule_cyclic()])", "without cyclic"),
        ("slide_weekends_rule(x, {1}, 0, 1, [slide_rule_first_day(0)])", "from 1 for Monday to 7"),
    ],
)
def test_a_wrong_option_stops_compilation(toolchain, call, cause):
    model = f'include "slide.mzn"; array[1..4] of var 1..2: x; constraint {call};'
    assert cause in run_minizinc(toolchain, "gecode", model).stderr


@pytest.mark.parametrize("flags", [(), ("per_unit",), ("per_unit", "paid_before"), ("per_unit", "open_ends")])
def test_the_cost_automaton_of_runs_prices_every_short_row(toolchain, flags):
    """Only slide-cg gets it, and that solver cannot list all solutions."""
    cases = list(itertools.product(itertools.product([0, 1], repeat=5), [0, 1, 3], [(1, 1), (3, 3), (2, 5)]))
    options = ", ".join(f"slide_rule_{flag}()" for flag in flags)
    calls = (
        f"slide_rule_runs_paid([b = 1 | b in {list(line)}], {past}, {low}, {up}, [{options}])"
        for line, past, (low, up) in cases
    )
    model = f'include "slide.mzn"; array[int] of int: paid :: add_to_output = [{", ".join(calls)}];'
    rule = {"run": [1], "weight": 1, "ends": "open" * ("open_ends" in flags), **dict.fromkeys(flags, True)}
    assert all_solutions(toolchain, "gecode", model)[0]["paid"] == [
        oracle.cost({"rule": [rule | {"min": low, "max": up}]}, line[past:], line[:past])
        for line, past, (low, up) in cases
    ]
