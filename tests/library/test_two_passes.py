"""With -O3 MiniZinc compiles twice, and takes variables that were made at the same place for one."""

import itertools

import pytest

import pyslide
from support import all_solutions, flatzinc, matrix

ROW = 'include "slide.mzn"; array[1..8] of var 0..1: x; var int: gain = sum(i in 1..8)(i * x[i]);'
NO_TWO_ONES = "[| 0, 0 | 0, 1 | 1, 0 |]"


@pytest.mark.parametrize("profile", ["cp", "chuffed", "tables", "mip"])
@pytest.mark.parametrize(
    ("rule", "best"),
    [
        ("slide_regular([v + 1 | v in x], [| 1, 2 | 1, 0 |], 1, 1..2)", 2 + 4 + 6 + 8),
        (f"cardpath(6, x, {NO_TWO_ONES})", 1 + 3 + 5 + 7 + 8),
        ("slide_among(0, 2, 4, x, {1}, 3)", 4 + 7 + 8),
    ],
)
def test_the_optimum_is_kept(tmp_path, profile, rule, best):
    model = tmp_path / "row.mzn"
    model.write_text(f'{ROW} slide_profile = "{profile}"; constraint {rule}; solve maximize gain;')
    assert pyslide.solve(model, flags="-O3").objective == best


TARGETS = [[2, 1, 2], [3, 4, 3], [1, 2, 3], [2, 4, 3]]
COSTS = [[2, 0, 0], [0, 2, 1], [1, 1, 1], [0, 0, 2]]


def cost_of(word):
    state, total = 0, 0
    for value in word:
        state, total = TARGETS[state][value - 1] - 1, total + COSTS[state][value - 1]
    return total


@pytest.mark.parametrize("profile", ["cp", "chuffed", "mip"])
@pytest.mark.parametrize("banned", [0, 2])
@pytest.mark.parametrize("front", ["slide_cost_regular(x,", "cost_regular(x, 4, 3,"])
def test_domains_that_shrink_after_the_call_lose_no_solution(toolchain, profile, banned, front):
    """The second pass numbers the totals and the states that are left in another way than the first did."""
    model = f"""include "slide.mzn"; include "cost_regular.mzn"; slide_profile = "{profile}";
        array[1..6] of var 1..3: x; var 0..6: total;
        constraint {front} {matrix(TARGETS)}, 1, 1..4, {matrix(COSTS)}, total);
        constraint total >= 1 /\\ forall(value in x)(value != {banned});"""
    words = itertools.product({1, 2, 3} - {banned}, repeat=6)
    found = sorted(solution["x"] for solution in all_solutions(toolchain, "gecode", model, "-O3"))
    assert found == sorted(list(word) for word in words if 1 <= cost_of(word) <= 6)


def test_the_second_pass_detects_the_same_profile(toolchain):
    model = f"{ROW} constraint slide_regular([v + 1 | v in x], [| 1, 2 | 1, 0 |], 1, 1..2);"
    assert "gecode_regular(" in flatzinc(toolchain, "gecode", model, "-O3")
