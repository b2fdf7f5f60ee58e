"""Runs a program so that nothing it started outlives the call."""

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
from typing import IO, Any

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


@dataclass
class Running:
    child: "subprocess.Popen[str]"
    stderr: IO[bytes]
    timed_out: bool = False

    def lines(self) -> Iterator[str]:
        # Not `yield from`, which would close the pipe when a reader gives up.
        for line in self.child.stdout or ():  # noqa: UP028
            yield line
        self.child.wait()

    def expire(self) -> None:
        self.timed_out = True
        self.stop()

    def interrupt(self) -> None:
        """Returns at once. An interrupted solver prints the best that it has found."""
        threading.Thread(target=self.stop, args=(signal.SIGINT,), daemon=True).start()

    def stop(self, request: signal.Signals = signal.SIGTERM) -> None:
        if self.child.poll() == 0:
            return
        if sys.platform == "win32":
            _stop_on_windows(self.child)
        else:
            _stop_session(self.child, request)

    def finished(self, stdout: str = "") -> Finished:
        self.stop()
        self.stderr.seek(0)
        said = self.stderr.read().decode("utf-8", "replace")
        return Finished(self.child.wait(), stdout, said, self.timed_out)


@contextlib.contextmanager
def started(
    command: Sequence[str | Path],
    *,
    timeout: float | None = None,
    environment: Mapping[str, str] | None = None,
    log: Path | None = None,
) -> Iterator[Running]:
    """The standard error is also kept in the file `log`, where it can be read while the program runs."""
    if shutil.which(command[0]) is None:
        raise ToolError(f"cannot run {command[0]}: no such program")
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
            **_apart_from_us(),
        ) as child,
        _dying_with_us(child),
    ):
        running = Running(child, stderr)
        timer = threading.Timer(min(timeout or 0, threading.TIMEOUT_MAX), running.expire)
        try:
            if timeout is not None:
                timer.start()
            yield running
        finally:
            timer.cancel()
            running.stop()


def run(
    command: Sequence[str | Path],
    *,
    timeout: float | None = None,
    on_line: Callable[[str], None] | None = None,
    environment: Mapping[str, str] | None = None,
) -> Finished:
    """With `on_line`, each line of output goes there as it comes, and `stdout` stays empty."""
    lines: list[str] = []
    with started(command, timeout=timeout, environment=environment) as running:
        for line in running.lines():
            (on_line or lines.append)(line)
        return running.finished("".join(lines))


def _apart_from_us() -> dict[str, Any]:
    if sys.platform == "win32":
        # At its time limit MiniZinc sends Ctrl-C to its whole console, so it gets a hidden one of its own.
        hidden = subprocess.STARTUPINFO(
            dwFlags=subprocess.STARTF_USESHOWWINDOW, wShowWindow=subprocess.SW_HIDE
        )
        return {"creationflags": subprocess.CREATE_NEW_CONSOLE, "startupinfo": hidden}
    return {"start_new_session": True}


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


def _stop_on_windows(child: "subprocess.Popen[str]") -> None:
    if child.returncode is not None:
        return
    # MiniZinc takes a connection to this pipe as Ctrl-C. Other programs have no such pipe.
    with contextlib.suppress(OSError, subprocess.TimeoutExpired):
        Path(rf"\\.\pipe\minizinc-{child.pid}").write_bytes(b"")
        child.wait(_SECONDS_TO_STOP)
    if child.poll() is None:
        subprocess.run(["taskkill", "/T", "/F", "/PID", str(child.pid)], capture_output=True)
        child.kill()


def _stop_session(child: "subprocess.Popen[str]", request: signal.Signals) -> None:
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
