import itertools

import pytest

from pyslide.reference.standard_globals import window_sums_within
from support import ROOT, all_solutions

pytestmark = pytest.mark.cross_section


def disagreements(toolchain, solver, data):
    model, instance = (ROOT / "models/equivalence" / name for name in ("equivalence.mzn", data))
    text = model.read_text("utf-8") + instance.read_text("utf-8").replace("days = 14", "days = 8")
    return sorted(tuple(solution["night"]) for solution in all_solutions(toolchain, solver, text))


def rests_after_two_nights(roster):
    text = "".join(map(str, roster))
    return "111" not in text and "1101" not in text


def test_mistaken_automaton_has_exactly_these_counterexamples(toolchain, solver):
    rosters = itertools.product((0, 1), repeat=8)
    expected = [r for r in rosters if window_sums_within(0, 2, 4, r) != rests_after_two_nights(r)]
    assert expected
    assert disagreements(toolchain, solver, "mistaken.dzn") == expected


def test_corrected_automaton_has_none(toolchain, solver):
    assert disagreements(toolchain, solver, "corrected.dzn") == []
