"""Runs MiniZinc on a model, and again if it meets a crash that depends only on its heap.

MiniZinc 2.9.5 and earlier keep pointers to garbage while they instantiate generic functions, and crash if a
collection falls just then. A few more items in the model move that moment.
"""

import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from pyslide.driver import process

_SIGNS = ("type_specialise.cpp", "Memory violation detected")


def may_be_heap_crash(finished: process.Finished) -> bool:
    """The crash comes before any statistics or solution, which the caller must also check."""
    crashed = finished.returncode != 0 and not finished.timed_out
    return crashed and any(sign in finished.stderr for sign in _SIGNS)


def write_ballast(folder: Path) -> Path:
    """Some hundred kilobytes of heap, which is far more than the crash's window."""
    ballast = folder / "ballast.mzn"
    ballast.write_text("constraint 0 + 0 = 0;\n" * 1000, encoding="utf-8")
    return ballast


def run(
    command: Sequence[str | Path],
    *,
    timeout: float | None = None,
    on_line: Callable[[str], None] | None = None,
) -> process.Finished:
    """As `process.run`."""
    started = time.monotonic()
    lines_seen = 0

    def count(line: str) -> None:
        nonlocal lines_seen
        lines_seen += '"type": "warning"' not in line
        if on_line is not None:
            on_line(line)

    finished = process.run(command, timeout=timeout, on_line=on_line and count)
    if lines_seen or not may_be_heap_crash(finished):
        return finished
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        left = timeout and max(timeout - (time.monotonic() - started), 0.001)
        return process.run([*command, write_ballast(Path(scratch))], timeout=left, on_line=on_line)
