"""Solvers side by side: tables, targets and the plot, on records that can be worked out by eye."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest

from pyslide import Result, Status
from pyslide.bench.families import FAMILIES
from pyslide.bench.gaps import gap_plot
from pyslide.bench.report import in_order, report
from pyslide.bench.runner import judge
from pyslide.bench.targets import verdicts


def outcome(records, start):
    (found,) = (one for one in verdicts(in_order(records)) if one.target.startswith(start))
    return found.measured, found.met


def test_the_table_has_each_solvers_roster_and_our_gap(roster_run):
    records = [
        roster_run("slide-cg", 1, 1000, 2.0, bound=1000),
        roster_run("cp-sat", 1, 1000, 1.0),
        roster_run("slide-cg", 3, 1020, bound=990),
        roster_run("cp-sat", 3, 1010),
        roster_run("slide-cg", 5, 1000, bound=900),
        roster_run("cp-sat", 5, None),
    ]
    lines = report(in_order(records)).splitlines()
    start = lines.index("| instance | limit | best known | slide-cg | cp-sat | gap | bound | peak MB |")
    assert lines[start + 2 : start + 9] == [
        r"| 1 | 60 s | 1,000 | 1,000\* in 2.0 s | 1,000\* in 1.0 s | 0.00% | 1,000 | 300 |",
        "| 3 | 60 s | 1,000 | 1,020 | 1,010 | 2.00% | 990 | 300 |",
        "| 5 | 60 s | 1,000 | 1,000 | none | 0.00% | 900 | 300 |",
        "",
        "cp-sat has a better answer than slide-cg on 1 of 3 (3).",
        "",
        "cp-sat finishes sooner than slide-cg on 1 of 3 (1).",
    ]
    assert outcome(records, "None worse") == ("2 of the 3 run; not 3", False)
    assert outcome(records, "Instances 1, 3, 11") == ("1 of the 2 run; not 3", False)
    assert outcome(records, "A roster for each") == ("3 of the 3 run", True)


@pytest.mark.parametrize(
    ("objectives", "median", "each"),
    [
        ((1000, 1005, 1049), True, True),
        ((1000, 1006, 1006), False, True),
        ((1000, 1000, 1051), True, False),
        ((1000, 1000, None), True, False),
        ((1000, None, None), False, False),
    ],
)
def test_gap_targets(objectives, median, each, roster_run):
    records = [roster_run("slide-cg", *run) for run in enumerate(objectives)]
    assert (outcome(records, "Median gap")[1], outcome(records, "Aim: each gap")[1]) == (median, each)


def test_a_wrong_roster_meets_no_target(roster_run):
    records = [roster_run("slide-cg", 1, 900, status="wrong"), roster_run("cp-sat", 1, None)]
    assert [one.target for one in verdicts(records) if one.met] == ["Peak memory under 4 GB"]


@pytest.mark.parametrize(
    ("changes", "target", "good", "bad"),
    [
        ({}, "Peak memory", {"peak_megabytes": 4095}, {"peak_megabytes": 4096}),
        ({"group": "ten-minutes", "instance": "19"}, "Aim: the best known", {}, {"objective": 1001}),
        (
            {"group": "ten-minutes", "instance": "21"},
            "Aim: a roster",
            {"objective": 9000},
            {"objective": None},
        ),
        ({"family": "inrc2", "group": "n005w4"}, "The published", {}, {"objective": 1005}),
        ({"family": "inrc2", "group": "n030w4"}, "Aim: n030w4", {"objective": 1029}, {"objective": 1031}),
        ({"family": "nsplib", "status": "unsatisfiable"}, "Each ward", {"seconds": 9.9}, {"seconds": 10.1}),
    ],
)
def test_a_target_is_met_and_missed(changes, target, good, bad, roster_run):
    def met(figures):
        fields = {"instance": 1, "objective": 1000} | changes | figures
        return outcome([roster_run("slide-cg", **fields)], target)[1]

    assert (met(good), met(bad)) == (True, False)


@pytest.mark.parametrize(("objective", "met"), [(1009, True), (1011, False), (None, False)])
def test_the_rule_file_must_do_as_well_as_the_predicates(objective, met, roster_run):
    from_rules = roster_run("slide-cg", 1, objective, encoding="rules", role="variant")
    assert outcome([roster_run("slide-cg", 1, 1000), from_rules], "From the rule file")[1] is met


@pytest.mark.parametrize(("on_chuffed", "on_cg", "met"), [(12.5, 1.0, True), (12.6, 1.1, False)])
def test_the_contract_ward_is_measured_against_plain_logic(on_chuffed, on_cg, met, roster_run):
    ward = {"family": "contract-ward", "group": "40-nurses", "best_known": None}
    records = [
        roster_run("slide-cg", 1, 0, on_cg, encoding="rules", **ward),
        roster_run("chuffed-free", 1, 0, on_chuffed, encoding="rules", **ward),
        roster_run("chuffed-free", 1, 0, 10.0, encoding="logic", role="baseline", **ward),
        roster_run("gecode", 1, None, encoding="logic", role="baseline", **ward),
    ]
    assert [outcome(records, start)[1] for start in ("On Chuffed", "Aim: at 40")] == [met, met]


def test_wards_with_no_objective_are_counted(roster_run):
    ward = {"family": "nsplib", "group": "N30", "time_limit": 10, "best_known": None}
    records = [
        roster_run("slide-cg", 1, None, 1.0, **ward),
        roster_run("slide-cg", 2, None, 4.0, status="unsatisfiable", **ward),
        roster_run("slide-cg", 3, None, **ward),
    ]
    assert "| N30, 10 s | slide-cg | 3 | 1 | 1 | 1 | 5.0 | 10.0 | 300 |" in report(records)


def test_the_plot_is_logarithmic_between_no_gap_and_no_roster(roster_run):
    records = [roster_run("slide-cg", *run) for run in enumerate((1000, 1001, 1010, 2000, None))]
    dots = ElementTree.fromstring(gap_plot(records)).iter("{http://www.w3.org/2000/svg}circle")
    bottom, *heights = (float(dot.get("cy")) for dot in dots)
    lines = [7 * (bottom - height) / (bottom - heights[-1]) for height in heights]
    assert lines == pytest.approx([1, 2, 4, 7], abs=0.01)


@pytest.mark.parametrize(("bound", "status"), [(1000, "timeout"), (1001, "wrong")])
def test_a_bound_above_the_best_known_is_a_fault(bound, status):
    family = FAMILIES["shift-scheduling"]
    instance = replace(family.instances(None)[0], best_known=1000)
    assert judge(family, instance, Result(Status.UNKNOWN, statistics={"objectiveBound": bound}))[0] == status
