"""Internal. Runs a command under the script meter.py, and reads what that wrote down."""

import sys
from pathlib import Path
from typing import NamedTuple


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def meter(report: Path, time_limit: float, *, sum_memory: bool = False) -> tuple[str, ...]:
    """The words to put before a command."""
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
    return Usage(*(round(float(word), 3) for word in report.read_text().split()))
