"""The report's arithmetic, on records made up so that each figure can be worked out by eye."""

from xml.etree import ElementTree

import pytest

from pyslide.bench import comparison
from pyslide.bench.cactus import cactus_plot
from pyslide.bench.report import in_order, report
from pyslide.bench.targets import verdicts

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def race(record):
    figures = {"compile_seconds": 0.5, "solve_seconds": 2, "peak_megabytes": 30}
    return [
        record("logic", 1, 4.0, failures=4000, **figures),
        record("logic", 2, failures=8000, **figures),
        record("slide-combined", 1, 1.0, failures=10, **figures),
        record("slide-combined", 2, 3.0, failures=30, **figures),
        record("regular", 1, 1.0, failures=100, **figures),
        record("regular", 2, 1.0, failures=300, **figures),
    ]


def test_the_table_has_the_papers_form(race, record):
    # An instance that only one encoding ran is no comparison.
    lines = report(in_order([*race, record("slide-combined", 3, 9.0)])).splitlines()
    assert lines[2] == "7 runs on an abacus, with MiniZinc 2.9.2, Gecode 6.3.0."
    assert lines[-3:] == [
        "| gecode, N30-random, 10 s | logic | 1/2 | 4,000 | 4.00 | 4,000 | 4.00 | 14.0 | 0.50 | 2.00 | 30 |",
        "|  | regular | 2/2 | 100 | 1.00 | 200 | 1.00 | 2.0 | 0.50 | 2.00 | 30 |",
        "|  | slide-combined ● | 2/2 | 10 | 1.00 | 20 | 2.00 | 4.0 | 0.50 | 2.00 | 30 |",
    ]


def test_the_report_shows_losses_and_the_papers_figures(race):
    lines = report(in_order(race)).splitlines()
    assert "1 of 2 are met." in lines
    assert (
        "| nurse | gecode | slide-combined / regular | 2 / 2 | 0.50 / 0.50 | 1.50 / 0.50 | 10 / 100 |"
        in lines
    )
    paper = next(index for index, line in enumerate(lines) if line.startswith("| paper: 30 nurses, random"))
    assert lines[paper].endswith("| 42/99; 8,770; 7.29 | 43/99; 12,857; 6.76 |")
    assert lines[paper + 1] == "| ours: N30-random | 1/2; 4,000; 4.00 | - | - | 2/2; 20; 2.00 |"
    assert "Where we lose" not in report([one for one in race if one.encoding != "regular"])


def test_the_fastest_baseline_and_the_one_that_solves_most_are_both_named(record):
    times = {"logic": (1.0, None), "regular": (9.0, 9.0), "slide-combined": (2.0, None)}
    runs = [record(name, number, spent) for name in times for number, spent in enumerate(times[name])]
    text = report(in_order(runs))
    assert "| 1.09 times logic; solved 1 against 2 by regular, of 2 | missed |" in text
    assert "| slide-combined / logic | 1 / 1 |" in text
    assert "| slide-combined / regular | 1 / 2 |" in text


def verdict(records, start):
    (found,) = (one for one in verdicts(records) if one.target.startswith(start))
    return found.met


@pytest.mark.parametrize(
    ("ours", "logic", "within", "ahead"),
    [
        ((2.1, 2.2), (2, 2), True, False),
        ((2.2, 2.3), (2, 2), False, False),
        ((1, 1), (2, 2), True, False),
        ((1, 1), (2, None), True, True),
        ((7, 7), (2, None), False, False),
        ((1, None), (9, 9), False, False),
        ((None, None), (None, None), False, False),
    ],
)
def test_nurse_targets(ours, logic, within, ahead, record):
    records = [record("fused", *run) for run in enumerate(ours)]
    records += [record("logic", *run) for run in enumerate(logic)]
    found = [verdict(records, start) for start in ("Within", "More solved")]
    assert found == [within, ahead]


@pytest.mark.parametrize(("seconds", "met"), [(9.9, True), (10.1, False), (None, False)])
def test_car_target(seconds, met, record):
    cars = {"family": "car-sequencing", "group": "200-cars", "time_limit": 20}
    records = [record("slide-among", 1, 1, **cars), record("slide-among", 2, seconds, **cars)]
    assert verdict(records, "Every 200-car") is met
    assert f"| ours: slide-among on gecode | {2 if seconds else 1}/2 |" in report(records)


@pytest.mark.parametrize(("seconds", "met"), [(1.05, True), (1.15, False)])
def test_lex_target(seconds, met, record):
    times = {"slide-lex": seconds, "standard-lex": 1, "logic": 0.1}
    records = [record(name, 1, time, family="block-design") for name, time in times.items()]
    assert verdict(records, "Within 1.1 times the solver's own lex") is met


@pytest.mark.parametrize(
    ("seconds", "megabytes", "met"), [(11, 110, True), (13, 110, False), (11, 130, False), (None, 20, False)]
)
def test_growth_target(seconds, megabytes, met, record):
    short = record("slide", 100, 1, family="scaling", compile_seconds=1, peak_megabytes=10)
    long = record("slide", 1000, seconds, family="scaling", compile_seconds=seconds, peak_megabytes=megabytes)
    assert verdict([short, long], "At ten times") is met


@pytest.mark.parametrize(
    ("ours", "theirs", "lost"),
    [
        ({"status": "unsatisfiable"}, {}, True),
        ({"objective": 3}, {"objective": 2, "status": "timeout"}, True),
        ({"objective": 2}, {"objective": 3, "status": "timeout"}, False),
        ({"status": "unsatisfiable"}, {"status": "timeout"}, False),
        ({"status": "timeout", "bound": 3}, {"objective": 2, "status": "timeout"}, True),
        ({"status": "timeout", "bound": 2}, {"objective": 2, "status": "timeout"}, False),
    ],
)
def test_answers_that_contradict_each_other_are_a_fault(ours, theirs, lost, record):
    found = comparison.faults([record("fused", 1, 1, **ours), record("logic", 1, 1, **theirs)])
    assert found == ["nurse N30-random/1, fused on gecode: lost a solution that logic found on gecode"] * lost


def test_names_stay_text(record):
    records = [record("<b>|*x*", 1, 1, group="a|b\nc")]
    assert r"| gecode, a\|b c, 10 s | \<b\>\|\*x\* ● |" in report(records)
    assert "<b>|*x*" in ElementTree.fromstring(cactus_plot(records)).itertext()


def test_the_cactus_plot_steps_up_at_each_solved_instance(race):
    lines = ElementTree.fromstring(cactus_plot(race)).iter(f"{SVG}polyline")
    curves = [[tuple(map(float, pair.split(","))) for pair in line.get("points").split()] for line in lines]
    logic, ours, regular = (curve for curve in curves if len(curve) > 2)
    bottom, top = ours[0][1], ours[-1][1]
    assert top < bottom and regular[-1][1] == top and logic[-1][1] == (top + bottom) / 2
    (one, _), (three, _), (four, _), (ten, _) = ours[1], ours[3], logic[1], ours[-1]
    # The axis is logarithmic.
    assert [(x - one) / (ten - one) for x in (three, four)] == pytest.approx([0.477, 0.602], abs=0.005)
