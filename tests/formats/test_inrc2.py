import shutil
import subprocess
import sys

import pytest

from pyslide import InputError
from pyslide.formats import read_inrc2, read_inrc2_roster, to_dzn
from support import ROOT

MODELS = ROOT / "models" / "inrc2"
NAMES = ("Sc-small.txt", "H0-small-0.txt", "WD-small-0.txt", "WD-small-1.txt")
SCENARIO, HISTORY, WEEK, _ = NAMES


@pytest.fixture
def paths(tmp_path):
    return [shutil.copy(MODELS / "small" / name, tmp_path / name) for name in NAMES]


def test_each_field_reaches_its_parameter(paths):
    data = read_inrc2(*paths)
    assert [data[name] for name in ("nurses", "days", "shifts", "skills")] == [4, 14, 2, 2]
    assert (data["cannot_follow"], data["shortest_run"], data["longest_run"]) == (
        [set(), {1}],
        [2, 2],
        [4, 3],
    )
    limits = ("least_shifts", "most_shifts", "shortest_work", "longest_work", "shortest_rest", "longest_rest")
    assert [data[name][3] for name in (*limits, "most_weekends")] == [4, 6, 2, 3, 2, 5, 1]
    assert (data["whole_weekends"], data["has_skills"][1:3]) == ([True, True, True, False], [{1, 2}, {2}])
    assert (data["last_shift"], data["last_shift_run"]) == ([1, 3, 2, 3], [2, 0, 1, 0])
    assert (data["last_work_run"], data["last_rest_run"]) == ([2, 0, 4, 0], [0, 1, 0, 5])
    assert (data["least_cover"][7], data["best_cover"][7]) == ([[0, 1], [0, 1]], [[1, 1], [0, 1]])
    assert {day: asked for day, asked in enumerate(data["unwanted"][2], 1) if asked} == {2: {2}, 14: {1, 2}}


def test_files_saved_on_windows_read_the_same(paths):
    for path in paths:
        path.write_text(path.read_text().replace(",", ", ").replace("\n", " \n\n"), "utf-16", newline="\r\n")
    assert to_dzn(read_inrc2(*paths)) == (MODELS / "small.dzn").read_text()


def test_the_script_takes_each_weeks_file(paths):
    command = [sys.executable, MODELS / "read_instance.py", *paths]
    assert subprocess.check_output(command, text=True) == (MODELS / "small.dzn").read_text()
    finished = subprocess.run(command[:-1], capture_output=True, text=True)
    assert finished.returncode == 2 and "has 2 weeks, but 1 week files are given" in finished.stderr


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (SCENARIO, "SKILLS = 2", "SKILLS = 1", ":7: expected SHIFT_TYPES, not 'Junior'"),
        (SCENARIO, "NURSES = 4", "NURSES = 3", ":25: 'Dev' follows the last section"),
        (SCENARIO, "NURSES = 4", "NURSES = 5", "the file ends before line 5 of NURSES"),
        (SCENARIO, "Night 1 Day", "Night 0 Day", ":15: 'Day' follows the last field"),
        (SCENARIO, "Dev Half", "Dev Quarter", ":25: the contract must be one of Full, Half"),
        (SCENARIO, "WEEKS = 2", "WEEKS = 999999", "over the limit"),
        (HISTORY, "0 small", "0 large", ":2: the scenario must be one of small, not 'large'"),
        (HISTORY, "Ben", "Ada", ":6: the nurse 'Ada' is given twice"),
        (HISTORY, "None 0 0 1", "None 0 2 1", ":6: the runs of work and of rest do not fit"),
        (WEEK, "Night Senior", "Day Senior", ":7: this shift and skill are given twice"),
        (WEEK, "(1,1) (0,1)\n", "(1,1)\n", ":8: the least cover on Sun is missing"),
        (WEEK, "Any Wed", "Any Wednesday", ":11: the day must be one of Mon"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(name, old, new, message, paths):
    path = paths[NAMES.index(name)]
    path.write_text(path.read_text().replace(old, new, 1))
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        read_inrc2(*paths)


def test_a_solution_is_read_as_duties(paths, tmp_path):
    text = "SOLUTION\n0 small\n\nASSIGNMENTS = 2\nBen Mon Night Senior\nBen Sun Day Junior\n"
    (path := tmp_path / "week.txt").write_text(text)
    assert read_inrc2_roster(paths[0], path)[:2] == [[5] * 7, [3, 5, 5, 5, 5, 5, 2]]
    path.write_text(text.replace("Sun", "Mon"))
    with pytest.raises(InputError, match=":6: this nurse already has a shift"):
        read_inrc2_roster(paths[0], path)
