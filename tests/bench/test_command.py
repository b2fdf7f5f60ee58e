"""`pyslide bench` on real solvers."""

import os
import shlex
import signal
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

from pyslide.bench.families import FAMILIES
from pyslide.bench.family import Encoding
from pyslide.bench.results import Results
from pyslide.cli import main
from support import run_pyslide

CARS = ["--family", "car-sequencing", "--solver", "gecode", "--time-limit", "500"]
THREE = ["--encoding", "logic", "sliding-sum", "slide-among"]


def stored(folder):
    return {record.encoding: record for record in Results(folder / "results.jsonl").records.values()}


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(process):
    status = subprocess.run(["ps", "-o", "stat=", "-p", str(process)], capture_output=True, text=True)
    return status.stdout.strip()[:1] not in ("", "Z")


@pytest.fixture
def stalling_minizinc(toolchain, tmp_path):
    """MiniZinc, except that the sliding-sum baseline hangs while the file `stall` exists."""
    script = tmp_path / "minizinc"
    script.write_text(
        f"#!/bin/sh\ncd {shlex.quote(str(tmp_path))}\n"
        'case "$*" in *standard_sum*)\n'
        "  if [ -e stall ]; then echo $$ > id; mv id stalled; exec sleep 600; fi\n"
        "esac\n"
        f'exec {shlex.quote(str(toolchain.executable))} "$@"\n'
    )
    script.chmod(0o755)
    (tmp_path / "stall").touch()
    return script


@pytest.mark.parametrize(("jobs", "interruption"), [(1, signal.SIGTERM), (2, signal.SIGINT)])
def test_an_interrupted_run_resumes(jobs, interruption, stalling_minizinc, tmp_path):
    words = ["bench", *CARS, *THREE, "-o", tmp_path, "--minizinc", stalling_minizinc, "--jobs", jobs]
    with subprocess.Popen(
        [sys.executable, "-m", "pyslide", *map(str, words)],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as bench:
        try:
            wait_until(lambda: (tmp_path / "stalled").exists() and len(stored(tmp_path)) == jobs)
        finally:
            bench.send_signal(interruption)
        assert "Traceback" not in bench.communicate(timeout=300)[1]
    assert bench.returncode == 128 + interruption
    wait_until(lambda: not is_running(int((tmp_path / "stalled").read_text())))
    before = stored(tmp_path)

    (tmp_path / "stall").unlink()
    resumed = run_pyslide(*words)
    assert resumed.returncode == 0 and f"3 runs, {jobs} already done" in resumed.stderr
    after = stored(tmp_path)
    assert before.items() < after.items()
    assert [record.status for record in after.values()] == ["solved"] * 3
    assert resumed.stdout == (tmp_path / "report.md").read_text(encoding="utf-8")
    assert "slide-among" in (tmp_path / "cactus.svg").read_text()
    assert "1 in 4" in (tmp_path / "pictures" / "car-sequencing-own-small.svg").read_text()


def test_the_limit_holds_before_the_solver_starts_and_a_new_limit_runs_again(stalling_minizinc, tmp_path):
    words = ["bench", *CARS, "--encoding", "sliding-sum", "-o", tmp_path, "--minizinc", stalling_minizinc]
    assert run_pyslide(*words, "--jobs", 1, "--time-limit", 0.2).returncode == 0
    assert stored(tmp_path)["sliding-sum"].status == "timeout"
    (tmp_path / "stall").unlink()
    assert "0 already done" in run_pyslide(*words, "--jobs", 1).stderr
    assert stored(tmp_path)["sliding-sum"].status == "solved"


@pytest.mark.parametrize(
    ("constraint", "fault"),
    [
        ("true", "wrong: option"),
        ("false", "wrong: a solution is known"),
        ("no_such_predicate(rank)", "error: "),
    ],
)
def test_a_wrong_encoding_is_caught(constraint, fault, tmp_path, monkeypatch, capsys):
    family = FAMILIES["car-sequencing"]
    model = tmp_path / "planted.mzn"
    model.write_text(f"{(family.folder / 'problem.mzn').read_text()}\nconstraint {constraint};")
    planted = replace(family, encodings=(Encoding("planted", "default", str(model)),))
    monkeypatch.setitem(FAMILIES, family.name, planted)
    assert main(["bench", *CARS, "--jobs", "1", "-o", str(tmp_path)]) == 1
    printed = capsys.readouterr().out
    assert f"- car-sequencing own/small, planted on gecode: {fault}" in printed
    assert "| planted ● | 0/1 |" in printed
    assert not (tmp_path / "pictures").exists()


def test_a_solution_against_the_published_answer_is_caught(tmp_path, capsys):
    public = tmp_path / "carseq"
    public.mkdir()
    (public / "1.txt").write_bytes((FAMILIES["car-sequencing"].folder / "small.txt").read_bytes())
    (public / "answers.csv").write_text("file,cars,status\n1.txt,20,UNSAT\n")
    words = ["--encoding", "logic", "--jobs", "1", "--public-data", str(tmp_path), "-o", str(tmp_path)]
    assert main(["bench", *CARS, *words]) == 1
    assert "wrong: it is known to have no solution" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--time-limit", "nan"], "must be from 0.01"),
        (["--jobs", "0"], "must be a whole number from 1"),
        (["--report"], "no results to report on"),
        (["--public-data", "nowhere"], "nowhere: holds no"),
        ([*CARS, "-o", Path(os.devnull, "results")], "cannot write"),
    ],
)
def test_bad_input_is_refused(words, message, tmp_path):
    finished = run_pyslide("bench", *words, cwd=tmp_path)
    assert finished.returncode == 2 and message in finished.stderr
    assert list(tmp_path.iterdir()) == []
