"""A contract rule refuses an option that has no meaning for it, by name."""

import pytest

from support import run_minizinc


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
