"""Counting nurses on the paths of the automaton: its rosters, and its proofs that there is none."""

import subprocess
import sys
from functools import cache
from itertools import combinations_with_replacement, product
from random import Random
from runpy import run_path
from types import SimpleNamespace

import pytest

from pyslide import rules
from pyslide.reference.nurse import faults, row_faults
from support import ROOT

FOLDER = ROOT / "models" / "nurse"
NAMES = ("Day", "Evening", "Night", "Off")
headcount = SimpleNamespace(**run_path(FOLDER / "counting" / "headcount.py"))


def named(row):
    return [NAMES[shift - 1] for shift in row]


@cache
def good_rows(days):
    return [row for row in product((1, 2, 3, 4), repeat=days) if not any(row_faults(named(row)))]


@cache
def steps(days):
    return headcount.steps_of(rules.load(FOLDER / "rules.toml"), days)


def has_roster(ward):
    needs = [(d, w, least) for d, row in enumerate(ward["cover"]) for w, least in enumerate(row, 1) if least]
    return any(
        all(sum(row[d] == w for row in rows) >= least for d, w, least in needs)
        for rows in combinations_with_replacement(good_rows(ward["days"]), ward["nurses"])
    )


def write_idle_ward(path, days):
    path.write_text(f"1 {days} 4\n" + "0 0 0 0\n" * days + "1 " * (4 * days))
    return path


def solve_script(*arguments):
    command = [sys.executable, FOLDER / "counting" / "solve.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=600)


@pytest.mark.parametrize("days", [1, 2, 6, 7, 8])
def test_the_paths_are_the_rows_that_the_checker_accepts(days):
    paths = {0: [()]}
    for step in steps(days):
        paths.setdefault(step.target, []).extend((*row, step.shift) for row in paths[step.source])
    assert sorted(paths[max(paths)]) == good_rows(days)


def test_a_roster_is_found_exactly_if_there_is_one_and_each_proof_is_sound():
    random, outcomes = Random(1), []
    by_day, by_evening_or_night = [0, 0, 0, 0, 1, 1, 2], [0, 0, 0, 0, 1]
    needs = (by_day, by_evening_or_night, by_evening_or_night)
    for days in (1, 3, 7, 8) * 6:
        cover = [[random.choice(need) for need in needs] for _ in range(days)]
        ward = {"nurses": 2, "days": days, "cover": cover}
        roster = headcount.counted_roster(ward, steps(days), None)
        shortage = headcount.proved_shortage(ward, steps(days), None)
        assert (roster is not None) == has_roster(ward), ward
        if roster:
            assert (list(faults(ward, {"roster": list(map(named, roster))})), shortage) == ([], None)
        if shortage:
            earnings = [
                sum(shortage.points.get(cell, 0) for cell in enumerate(row, 1)) for row in good_rows(days)
            ]
            assert shortage.most_for_a_nurse == max(earnings)
        outcomes.append("roster" if roster else "proof" if shortage else "undecided")
    assert min(outcomes.count("roster"), outcomes.count("proof")) >= 6


def test_points_that_the_ward_can_just_earn_prove_nothing():
    ward = {"days": 2, "cover": [[0, 0, 2], [1, 0, 0]]}
    night_then_day = {(1, 3): 1, (2, 1): 1}
    assert headcount.shortage_by(night_then_day, ward | {"nurses": 3}, steps(2)) is None
    assert headcount.shortage_by(night_then_day, ward | {"nurses": 2}, steps(2)) == (night_then_day, 3, 1)


def test_a_ward_that_runs_out_of_time_is_undecided():
    finished = solve_script(FOLDER / "small.nsp", "--time-limit", "0.001")
    assert finished.stdout == "Undecided: counting found no roster, and no proof that there is none.\n"


@pytest.mark.parametrize(
    ("days", "flags", "message"),
    [(401, [], "ward.nsp: has 401 days, and the limit is 400"), (7, ["--time-limit", "-1"], "time limit")],
)
def test_bad_input_is_refused(days, flags, message, tmp_path):
    finished = solve_script(write_idle_ward(tmp_path / "ward.nsp", days), *flags)
    assert (finished.returncode, finished.stdout) == (2, "")
    assert message in finished.stderr


@pytest.mark.parametrize(
    ("name", "ending"),
    [("N60/31.nsp", "The roster is verified.\n"), ("N30/69.nsp", "so the ward can earn 30.\n")],
)
def test_it_settles_wards_that_defeat_the_search(name, ending, public_data):
    assert solve_script(public_data / "nsplib" / name).stdout.endswith(ending)
