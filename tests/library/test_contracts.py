"""The predicates for contract rules, where the differential harness does not reach."""

import itertools
import random

import pytest

from pyslide.reference import rule_sets as oracle
from support import all_solutions, run_minizinc


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("slide_run_rule(x, {1}, 1, 2, [slide_rule_window(3)])", "but has window"),
        ("slide_rest_rule(x, [420], [900], 660, [slide_rule_step(2)])", "but has step"),
        ("slide_rest_rule(x, [420, 840], [900], 660, [])", "times for the same shifts"),
        ("slide_rest_rule(x, [1290], [1890], 660, [])", "minutes of a day"),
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


@pytest.mark.cross_section
@pytest.mark.parametrize("seed", range(4))
def test_a_window_that_overhangs_must_avoid_all_forbidden_rows_at_once(toolchain, seed):
    """The harness draws one row. Several can leave no way on, though each alone does."""
    chance, values = random.Random(seed), {1, 2, 3}
    rows = [
        [set(chance.sample(sorted(values), chance.choice([1, 2, 2, 3]))) for _ in range(3)] for _ in range(4)
    ]
    rows += [[{3}, {3}, {1, 2}], [{3}, {1, 3}, {3}]]
    cells = ", ".join("{" + ", ".join("ABC"[v - 1] for v in cell) + "}" for row in rows for cell in row)
    model = f"""include "slide.mzn"; enum Shift = {{A, B, C}}; array[1..2] of var Shift: x;
        constraint slide_forbid_rule(x, array2d(1..6, 1..3, [{cells}]), [slide_rule_continues()]);"""

    def can_go_on(front):
        windows = ((*front, *rest) for rest in itertools.product(values, repeat=3 - len(front)))
        return any(not any(all(map(set.__contains__, row, window)) for row in rows) for window in windows)

    found = [tuple(" ABC".index(v["e"]) for v in s["x"]) for s in all_solutions(toolchain, "gecode", model)]
    assert sorted(found) == [
        x for x in itertools.product((1, 2, 3), repeat=2) if can_go_on(x) and can_go_on(x[1:])
    ]
    assert (3, 3) not in found


@pytest.mark.cross_section
def test_rest_takes_the_times_of_part_of_an_enum(toolchain):
    model = """include "slide.mzn"; enum Shift = {Early, Late, Night, Off}; array[1..2] of var Shift: x;
        array[Early..Night] of int: starts = array1d(Early..Night, [420, 840, 1320]);
        array[Early..Night] of int: ends = array1d(Early..Night, [900, 1320, 360]);
        constraint slide_rest_rule(x, [Night], starts, ends, 26 * 60, []);"""
    found = {tuple(value["e"] for value in s["x"]) for s in all_solutions(toolchain, "gecode", model)}
    # The night ends at 06:00 on the first day, so the next shift starts from 08:00 on the second.
    assert found == {("Off", "Late"), ("Off", "Night"), ("Off", "Off")}
