"""Nothing here is timed: each run would go on for years unless it were stopped."""

import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

import pyslide
from pyslide import Status
from pyslide.driver.stream import Stream
from support import run_pyslide

PIGEONS = """constraint trace("Warning: this will take long\\n", true);
array[1..30] of var 1..30: x;
constraint forall(i, j in 1..30 where i < j)(x[i] != x[j]);
solve minimize max(x);
"""


def mentioning(folder):
    """The command lines of the processes that were given a file in the folder."""
    lines = []
    for path in Path("/proc").glob("[0-9]*/cmdline"):
        with contextlib.suppress(OSError):
            lines.append(path.read_text(errors="replace"))
    return [line for line in lines if str(folder) in line]


def eventually(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_the_time_limit_holds_while_compiling(write, tmp_path):
    endless = "constraint sum(i in 1..10^9, j in 1..10^9 where i + j < 0)(1) = 0;"
    assert pyslide.solve(write("m.mzn", endless), time_limit=0.3).status is Status.UNKNOWN
    assert mentioning(tmp_path) == []


def test_a_solver_that_ignores_the_limit_is_killed_and_its_solution_kept(
    write, fake_solver, tmp_path, monkeypatch
):
    deaf = fake_solver("deaf", "trap '' INT TERM; echo 'x = 2;'; echo ----------; while :; do sleep 1; done")
    timers = []

    class Timer(threading.Timer):
        def start(self):
            timers.append(self)
            super().start()

    def feed(stream, line, feed=Stream.feed):
        """The time is up once the solution has come, however long that took."""
        if '"solution"' in line:
            threading.Thread(target=timers[-1].function).start()
        return feed(stream, line)

    monkeypatch.setattr(threading, "Timer", Timer)
    monkeypatch.setattr(Stream, "feed", feed)
    result = pyslide.solve(write("m.mzn", "var 1..2: x; solve minimize x;"), solver=deaf, time_limit=3600)
    assert (result.status, result.objective) == (Status.SATISFIED, 2)
    eventually(lambda: not mentioning(tmp_path))


@pytest.mark.parametrize(
    ("sent", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143), (signal.SIGKILL, -signal.SIGKILL)]
)
def test_a_signal_leaves_no_solver_running(write, tmp_path, solver, sent, status):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    with subprocess.Popen(
        [sys.executable, "-m", "pyslide", "solve", write("m.mzn", PIGEONS), "--solver", solver, "--all"],
        env={**os.environ, "TMPDIR": str(scratch)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        try:
            # Neither a warning nor a solution waits for the end of the search.
            assert child.stderr.readline() == b"Warning: this will take long\n"
            assert child.stdout.readline().startswith(b"x = [")
            assert any(".fzn" in line for line in mentioning(scratch))
        finally:
            child.send_signal(sent)
        _, stderr = child.communicate(timeout=120)
    assert child.returncode == status
    assert b"Traceback" not in stderr
    eventually(lambda: not mentioning(tmp_path))


def test_a_program_that_misses_one_signal_still_dies_with_us(tmp_path):
    program = 'trap "trap - TERM" TERM; echo started; for _ in $(seq 3000); do sleep 0.1; done'
    script = f"""import os, signal
from pyslide.driver import process
command = ["sh", "-c", {program!r}, {str(tmp_path)!r}]
process.run(command, on_line=lambda _: os.kill(os.getpid(), signal.SIGKILL))"""
    assert subprocess.run([sys.executable, "-c", script], timeout=120).returncode == -signal.SIGKILL
    eventually(lambda: not mentioning(tmp_path))


def test_a_time_limit_prints_no_talk_of_signals(write, fake_solver, home):
    fake_solver("chuffed", "echo 'x = 2;'; echo ----------; exec sleep 600")
    model = write("m.mzn", "var 1..2: x; solve minimize x;")
    finished = run_pyslide("solve", model, "--solver", "chuffed", "--time-limit", 2)
    assert (finished.returncode, finished.stderr) == (0, "")
