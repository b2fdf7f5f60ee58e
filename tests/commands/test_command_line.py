import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from pyslide import cli
from pyslide.driver import process
from support import ROOT, run_pyslide

PYSLIDE = [sys.executable, "-m", "pyslide"]


@pytest.mark.parametrize(
    "model",
    [
        'var 1..3: x; solve maximize x; output ["x is \\(x), café"];',
        "enum E = {A, B}; array[1..2, E] of var 1..1: x; var E: y;",
        "var 1..2: x; var 1..2: y; constraint x + y = 3 /\\ x * y = 3;",
    ],
    ids=["output-item", "no-output-item", "unsatisfiable"],
)
def test_solve_prints_what_minizinc_prints(write, toolchain, model):
    path = write("m.mzn", model)
    finished = run_pyslide("solve", path, "--all")
    assert finished.returncode == 0
    assert finished.stdout == process.run([*toolchain.command("gecode"), "-a", path]).stdout


def test_json_is_one_object_and_files_may_follow_options(write):
    model = write("m.mzn", "int: n; int: k; var 1..n + k: x; solve maximize x;")
    printed = json.loads(
        run_pyslide("solve", model, "--json", "-D", "k = 1", write("d.dzn", "n = 4;")).stdout
    )
    assert list(printed) == ["status", "objective", "solutions", "statistics"]
    assert (printed["status"], printed["objective"], printed["solutions"][0]["x"]) == (
        "OPTIMAL_SOLUTION",
        5,
        5,
    )


def test_an_ascii_locale_gets_other_letters_as_escapes(write):
    ascii_locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONIOENCODING": ""}
    finished = run_pyslide("solve", write("m.mzn", 'output ["café"];'), env=ascii_locale)
    assert (finished.returncode, finished.stdout) == (0, "caf\\xe9\n----------\n")


def test_an_error_names_the_file_as_it_was_typed(write, tmp_path):
    write("m.mzn", "\nconstraint y;")
    finished = run_pyslide("solve", "m.mzn", cwd=tmp_path)
    assert (finished.returncode, finished.stdout) == (2, "")
    assert finished.stderr.startswith("pyslide: m.mzn:2: type error")


def test_path_is_the_checkouts_own_library(tmp_path, toolchain):
    assert run_pyslide("path", cwd=tmp_path).stdout == f"{ROOT / 'mznlib'}\n"
    assert run_pyslide("path", "--bin").stdout == f"{toolchain.executable.parent}\n"


def test_a_closed_pipe_ends_an_endless_enumeration_quietly(write):
    command = [*PYSLIDE, "solve", write("m.mzn", "array[1..60] of var bool: x;"), "--all"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        assert child.stdout.readline().startswith(b"x = [")
        child.stdout.close()
        assert (child.wait(300), child.stderr.read()) == (141, b"")


def test_a_full_disk_is_reported_without_a_traceback():
    with Path("/dev/full").open("w") as full:
        finished = subprocess.run([*PYSLIDE, "path"], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (finished.returncode, finished.stderr) == (2, "pyslide: [Errno 28] No space left on device\n")


def test_a_fault_of_our_own_is_reported_without_a_traceback(monkeypatch, capsys):
    monkeypatch.delenv("PYSLIDE_DEBUG", raising=False)
    monkeypatch.setattr("pyslide.commands.path.library_path", lambda: 1 / 0)
    assert cli.main(["path"]) == 2
    assert "internal error: ZeroDivisionError" in capsys.readouterr().err


def test_no_command_lists_the_commands(capsys):
    assert cli.main([]) == 2
    listing = capsys.readouterr().err
    assert all(name in listing for name in cli.COMMANDS)


@pytest.mark.cross_section
@pytest.mark.parametrize("output", ["", 'output ["best: \\(x)"];'], ids=["no-output-item", "output-item"])
def test_csv_gets_the_best_roster_and_the_text_stays(write, tmp_path, output):
    model = write(
        "m.mzn",
        "enum Shift = {Off, Day}; array[1..2, 1..2] of var Shift: x; constraint x[2, 1] = Off;"
        f"solve maximize count(x, Day); {output}",
    )
    for number, flags in enumerate([[], ["-a"], ["--json"]]):
        roster = tmp_path / f"{number}.csv"
        finished = run_pyslide("solve", model, "--csv", roster, *flags)
        assert [line.split(",")[-2:] for line in roster.read_text().splitlines()[-2:]] == [
            ["Day", "Day"],
            ["Off", "Day"],
        ]
        assert "--json" in flags or finished.stdout == run_pyslide("solve", model, *flags).stdout


@pytest.mark.cross_section
@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_csv_names_its_rows_after_their_enum(write, tmp_path, flags):
    model = write("m.mzn", "enum Nurse; array[Nurse, 1..2] of var 1..1: x; output [show(x)];")
    finished = run_pyslide(
        "solve", model, "-D", "Nurse = {Ada, 'Mary Ann'}", "--csv", tmp_path / "r.csv", *flags
    )
    assert (tmp_path / "r.csv").read_text().splitlines()[1:] == ["Ada,1,1", "Mary Ann,1,1"]
    assert "pyslide_rows" not in finished.stdout + finished.stderr


def test_csv_loses_nothing(write, capsys):
    model, roster = (
        write("m.mzn", "array[1..1, 1..1] of var 1..1: x; constraint false;"),
        write("r.csv", "old"),
    )
    assert cli.main(["solve", str(model), "--csv", str(roster)]) == 0
    assert ("was not written" in capsys.readouterr().err, roster.read_text()) == (True, "old")
    assert cli.main(["solve", str(model), "--csv", str(model)]) == 2
    assert model.read_text().startswith("array")


def test_convert_replaces_only_its_own_file(write, tmp_path, capsys):
    instance = write("i.xml", '<instance><variables><var id="x">1</var></variables></instance>')
    for _ in range(2):
        assert cli.main(["convert", str(instance), "-o", str(tmp_path / "ours.mzn")]) == 0
    mine = write("mine.mzn", "var 1..2: mine;")
    assert cli.main(["convert", str(instance), "-o", str(mine)]) == 2
    assert ("not overwritten" in capsys.readouterr().err, mine.read_text()) == (True, "var 1..2: mine;")
