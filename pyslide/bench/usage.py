"""Internal. Runs a command under the script meter.py, and reads what that wrote down."""

import sys
from pathlib import Path
from typing import NamedTuple


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def meter(report: Path, time_limit: float, *, sum_memory: bool = False) -> tuple[str, ...]:
    """The words to put before a command. Each command that runs under them adds a line to the report."""
    report.unlink(missing_ok=True)
    script = Path(__file__).with_name("meter.py")
    return (
        sys.executable,
        "-I",
        "-S",
        str(script),
        str(report),
        str(time_limit),
        "sum" if sum_memory else "largest",
    )


def read_usage(report: Path) -> Usage:
    """Of all the commands together: the driver runs MiniZinc again to name a conflict."""
    seconds, cpu, memory = zip(
        *(map(float, line.split()) for line in report.read_text().splitlines()), strict=True
    )
    return Usage(round(sum(seconds), 3), round(sum(cpu), 3), round(max(memory), 3))
