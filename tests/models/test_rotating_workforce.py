"""The rotating workforce model, its reader and its checker."""

import subprocess
import sys
from dataclasses import replace
from itertools import product
from runpy import run_path

import pytest

from pyslide import InputError
from pyslide.bench.families.rotating_workforce import FAMILY
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, job_for
from pyslide.driver.run import run
from pyslide.formats.workforce import read_workforce
from pyslide.formats.workforce_rules import workforce_rules
from pyslide.reference.rotating_workforce import faults
from slidegen.rules.rule_file import parse_rules

SMALL = FAMILY.folder / "small.dzn"
TINY = {
    "scheduleLength": 3,
    "numberEmployees": 3,
    "numberShifts": 2,
    "shiftNames": ["E", "L"],
    "minDaysOff": 1,
    "maxDaysOff": 2,
    "minDaysWork": 2,
    "maxDaysWork": 4,
    "minDaysShift": [1, 2],
    "maxDaysShift": [3, 2],
    "requirements": [[2, 1, 1], [0, 1, 1]],
    "numberForbiddenShifts2": 1,
    "forbiddenShifts2": [[2, 1]],
    "numberForbiddenShifts3": 0,
    "forbiddenShifts3": [],
}
ALIKE = {"requirements": [[1, 1, 1], [1, 1, 1]], "minDaysShift": [1, 1], "maxDaysShift": [2, 3]}
ACROSS_REST = {"numberForbiddenShifts3": 1, "forbiddenShifts3": [[2, 2]]}
LEVEL = {"requirements": [[2, 1, 1], [0, 1, 1]], "minDaysShift": [1, 1]}
RISING = {"requirements": [[1, 2, 1], [0, 1, 1]], "minDaysShift": [1, 1]}
NO_RING = [
    {"requirements": [[3, 3, 3], [0, 0, 0]]},
    # Each week could follow itself, as EE. or as .LL or as L.L, but none can follow another.
    {"requirements": [[1, 1, 0], [1, 1, 2]], "maxDaysOff": 1, "maxDaysWork": 2},
]


def weeks(cycle):
    return {"schedule": [list(cycle[at : at + 3]) for at in (0, 3, 6)]}


def solve_script(*arguments):
    command = [sys.executable, FAMILY.folder / "solve.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=1800)


@pytest.mark.parametrize(
    ("changes", "turn"),
    [pytest.param(RISING, 3, marks=pytest.mark.cross_section), (ALIKE | ACROSS_REST, 1), (LEVEL, 3)],
)
def test_every_encoding_has_the_checkers_solutions_up_to_turning(changes, turn, solver, toolchain, tmp_path):
    data = TINY | changes
    expected = {cycle for cycle in product((1, 2, 3), repeat=9) if not any(faults(data, weeks(cycle)))}
    assert expected
    for encoding in FAMILY.encodings:
        task = Run(FAMILY.name, Instance("own", "tiny", data), encoding.name, solver, 500)
        result = run(
            toolchain, replace(job_for(task, tmp_path / encoding.name, toolchain), all_solutions=True)
        )
        cycles = [tuple(shift for week in one["schedule"] for shift in week) for one in result.solutions]
        assert {cycle[at:] + cycle[:at] for cycle in cycles for at in range(0, 9, turn)} == expected, (
            encoding.name
        )


@pytest.mark.parametrize(
    ("cycle", "changes", "fault"),
    [
        ("122311313", {}, "a run of work lasts 1, and must last 2 to 4"),
        ("111333122", {}, "a run of days off lasts 3, and must last 1 to 2"),
        ("113311311", {}, "a run of shift 1 lasts 4, and must last 1 to 3"),
        ("113311322", {}, "shift 1 follows shift 2"),
        ("223113223", ACROSS_REST, "shift 2 follows shift 2 and one day off"),
        ("113113113", {}, "day 1: shift 1 must have exactly 2"),
        ("113113114", {}, "an unknown shift"),
    ],
)
def test_the_checker_finds_each_fault_across_the_seam_too(cycle, changes, fault):
    assert fault in faults(TINY | changes, weeks(list(map(int, cycle))))


def test_the_shipped_rules_are_those_of_the_small_instance():
    assert (FAMILY.folder / "rules.toml").read_text() == workforce_rules(read_workforce(SMALL))


def test_the_script_solves_and_verifies(solver):
    finished = solve_script(SMALL, "--solver", solver)
    assert finished.returncode == 0, finished.stderr
    assert finished.stdout.splitlines()[6:] == ["Found by search.", "The schedule is verified."]


@pytest.mark.parametrize("changes", [{}, ALIKE, ALIKE | ACROSS_REST, LEVEL, RISING, ACROSS_REST, *NO_RING])
def test_counting_finds_a_ring_exactly_when_there_is_one(changes):
    data = TINY | changes
    cycles = [cycle for cycle in product((1, 2, 3), repeat=9) if not any(faults(data, weeks(cycle)))]
    counted_schedule = run_path(FAMILY.folder / "circulation.py")["counted_schedule"]
    schedule = counted_schedule(data, parse_rules(workforce_rules(data)), None)
    assert schedule in ([weeks(cycle)["schedule"] for cycle in cycles] or [None])
    assert not (cycles and changes in NO_RING)


def test_a_file_as_people_save_it_reads_the_same(tmp_path):
    text = "/* a; b */\n" + SMALL.read_text().replace(" ", "\t").replace("\n", " % c = 1;\r\n\r\n")
    (tmp_path / "saved.dzn").write_bytes(text.encode("utf-16"))
    assert read_workforce(tmp_path / "saved.dzn") == read_workforce(SMALL)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("minDaysOff = 1;", "", "bad.dzn: minDaysOff is missing"),
        ("[5, 4]", "[5]", "bad.dzn:12: maxDaysShift has 1 entries, and must have 2"),
        ("3, 3, 2, 3", "3, 3, 2, x", "bad.dzn:14: requirements takes whole numbers from 0 to 6, not 'x'"),
        ("maxDaysOff = 3", "minDaysOff = 3", "bad.dzn:8: minDaysOff is given twice"),
        ("maxDaysOff = 3", "3", "bad.dzn:8: expected NAME = VALUE;"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(old, new, message, tmp_path):
    (tmp_path / "bad.dzn").write_text(SMALL.read_text().replace(old, new))
    with pytest.raises(InputError) as refusal:
        read_workforce(tmp_path / "bad.dzn")
    assert str(refusal.value).endswith(message)


@pytest.mark.parametrize("number", range(1, 20, 2))
def test_public_instances_are_solved_and_verified(public_data, number):
    finished = solve_script(public_data / "rotating-workforce" / f"i{number}.dzn")
    assert finished.stdout.endswith("The schedule is verified.\n"), finished.stdout + finished.stderr
