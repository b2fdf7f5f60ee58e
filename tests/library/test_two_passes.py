"""With -O3 MiniZinc compiles twice, and takes variables that were made at the same place for one."""

import pytest

import pyslide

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
