"""Internal. Runs a program so that nothing it started outlives the call."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.errors import ToolError

# When asked to stop, MiniZinc gives its solver two seconds before it kills it.
_SECONDS_TO_STOP = 3.0
# Its input ends when we die. It asks more than once, since MiniZinc misses a signal that comes as it prints.
_WATCH = 'read -r _; for _ in 1 2 3 4 5; do kill -s TERM -- "-$1" || exit; sleep 1; done'


@dataclass(frozen=True)
class Finished:
    returncode: int
    stdout: str
    stderr: str
    timed_out: bool


def run(
    command: Sequence[str | Path],
    *,
    timeout: float | None = None,
    on_line: Callable[[str], None] | None = None,
    environment: Mapping[str, str] | None = None,
    log: Path | None = None,
) -> Finished:
    """With `on_line`, each line of output goes there as it comes, and `stdout` stays empty.

    The standard error is also kept in the file `log`, where it can be read while the program runs.
    """
    if shutil.which(command[0]) is None:
        raise ToolError(f"cannot run {command[0]}: no such program")
    lines: list[str] = []
    timed_out = threading.Event()
    with (
        tempfile.TemporaryFile() if log is None else log.open("w+b") as stderr,
        subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=stderr,
            encoding="utf-8",
            errors="replace",
            env=environment,
            start_new_session=True,
        ) as child,
        _dying_with_us(child),
    ):

        def expire() -> None:
            timed_out.set()
            _stop(child, signal.SIGTERM)

        def read() -> None:
            for line in child.stdout or ():
                (on_line or lines.append)(line)
            child.wait()

        timer = threading.Timer(min(timeout or 0, threading.TIMEOUT_MAX), expire)
        try:
            if timeout is not None:
                timer.start()
            read()
        except KeyboardInterrupt:
            # An interrupted solver prints the best that it has found.
            threading.Thread(target=_stop, args=(child, signal.SIGINT), daemon=True).start()
            read()
            raise
        finally:
            timer.cancel()
            _stop(child, signal.SIGTERM)
        stderr.seek(0)
        said = stderr.read().decode("utf-8", "replace")
    return Finished(child.returncode, "".join(lines), said, timed_out.is_set())


@contextlib.contextmanager
def _dying_with_us(child: "subprocess.Popen[str]") -> Iterator[None]:
    """Has a shell stop the program if we are killed outright, as a notebook's kernel is."""
    if sys.platform == "win32":
        yield
        return
    with subprocess.Popen(
        ["/bin/sh", "-c", _WATCH, "sh", str(child.pid)],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as watcher:
        try:
            yield
        finally:
            watcher.kill()


def _stop(child: "subprocess.Popen[str]", request: signal.Signals) -> None:
    if child.poll() == 0:
        return
    if sys.platform == "win32":
        if child.returncode is None:
            subprocess.run(["taskkill", "/T", "/F", "/PID", str(child.pid)], capture_output=True)
        return
    try:
        with contextlib.suppress(ProcessLookupError, PermissionError, subprocess.TimeoutExpired):
            os.killpg(child.pid, request)
            child.wait(_SECONDS_TO_STOP)
    finally:
        # MiniZinc puts the solver in a process group of its own, but it stays in the child's session.
        for member in (child.pid, *(int(entry.name) for entry in Path("/proc").glob("[0-9]*"))):
            with contextlib.suppress(ProcessLookupError, PermissionError):
                if os.getsid(member) == child.pid:
                    os.kill(member, signal.SIGKILL)
