"""The script that settles an NSPLib ward: its rosters, and its proofs that there is none."""

import subprocess
import sys

import pytest

from support import ROOT

FOLDER = ROOT / "models" / "nurse"


def solve_script(*arguments):
    command = [sys.executable, FOLDER / "counting" / "solve.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=600)


def test_it_prints_a_verified_roster():
    *rows, verdict = solve_script(FOLDER / "small.nsp").stdout.splitlines()
    assert ([len(row) for row in rows], verdict) == ([14] * 7, "The roster is verified.")


def test_it_names_the_shifts_that_too_few_nurses_cannot_cover():
    finished = solve_script(FOLDER / "short_staffed.nsp")
    assert finished.returncode == 0 and finished.stdout.startswith("There is no roster.")
    assert "cover of day 3, Night" in finished.stdout and "cover of day 4, Day" in finished.stdout


def test_a_ward_that_runs_out_of_time_is_undecided():
    finished = solve_script(FOLDER / "small.nsp", "--time-limit", "0.001")
    assert finished.stdout == "Undecided: counting found no roster, and no proof that there is none.\n"


@pytest.mark.parametrize(
    ("days", "flags", "message"),
    [(401, [], "ward.nsp: has 401 days, and the limit is 400"), (7, ["--time-limit", "-1"], "time limit")],
)
def test_bad_input_is_refused(days, flags, message, tmp_path):
    (tmp_path / "ward.nsp").write_text(f"1 {days} 4\n" + "0 0 0 0\n" * days + "1 " * (4 * days))
    finished = solve_script(tmp_path / "ward.nsp", *flags)
    assert (finished.returncode, finished.stdout) == (2, "")
    assert message in finished.stderr


@pytest.mark.parametrize(
    ("name", "answer"), [("N60/31.nsp", "The roster is verified."), ("N30/69.nsp", "There is no roster.")]
)
def test_it_settles_wards_that_defeat_the_search(name, answer, public_data):
    assert answer in solve_script(public_data / "nsplib" / name, "--time-limit", "500").stdout
