"""The models of the nurses that have no search order, against brute force."""

from functools import cache
from itertools import combinations_with_replacement, product

import pytest

import pyslide
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, perform
from pyslide.reference.nurse import faults, row_faults
from support import ROOT

SHIFTS = ("Day", "Evening", "Night", "Off")
MODELS = [("rows-and-cover", "slide-cg"), ("booleans", "cp-sat")]


@cache
def good_rows():
    return [list(row) for row in product(SHIFTS, repeat=7) if not any(row_faults(list(row)))]


@pytest.mark.cross_section
def test_the_plain_model_has_exactly_the_checkers_rows():
    ward = {"nurses": 1, "days": 7, "cover": [[0, 0, 0]] * 7}
    result = pyslide.solve(ROOT / "models" / "nurse" / "rows_and_cover.mzn", ward, all_solutions=True)
    assert sorted(solution["roster"][0] for solution in result.solutions) == sorted(good_rows())


@pytest.mark.parametrize(("nights", "status"), [(4, "solved"), (5, "unsatisfiable")])
@pytest.mark.parametrize("model", MODELS, ids="-".join)
def test_a_ward_is_solved_or_refuted_as_by_brute_force(model, nights, status):
    ward = {"nurses": 2, "days": 7, "cover": [[int(day > 4), 0, int(day < nights)] for day in range(7)]}
    rosters = combinations_with_replacement(good_rows(), 2)
    assert any(not any(faults(ward, {"roster": rows})) for rows in rosters) == (status == "solved")
    assert perform(Run("nsplib", Instance("own", "test", ward), *model, 500)).record.status == status
