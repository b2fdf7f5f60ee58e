"""Internal. Runs a model of trials on plain MiniZinc, and collects every solution."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.driver import compiler
from pyslide.driver.crashes import failed_while_loading

_TIME_LIMIT = 300
# The first is how MiniZinc says "unsatisfiable"; 2.6.4 says the second of its own Gecode library.
_EXPECTED_WARNINGS = ("model inconsistency detected", "overrides a global constraint file")


@dataclass(frozen=True)
class Enumeration:
    rows: Sequence[Sequence[int]]
    failures: int
    warnings: Sequence[str]
    error: str | None
    timed_out: bool


def run_to_the_end(command: Sequence[str], model: Path, seconds: int = _TIME_LIMIT) -> Enumeration:
    """The command's flags say whether that lists all solutions, or finds an optimum."""
    finished = compiler.run([*command, "--statistics", model], timeout=seconds)
    lines = finished.stdout.splitlines()
    complete = "==========" in lines or "=====UNSATISFIABLE=====" in lines
    error = None
    if finished.timed_out:
        error = f"no answer in {seconds} s"
    elif (finished.returncode or not complete) and not failed_while_loading(finished.stderr):
        error = finished.stderr.strip() or "the search did not finish"
    failures = re.search(r"^%%%mzn-stat: failures=(\d+)", finished.stdout, re.MULTILINE)
    warnings = re.findall(r"^Warning:.*(?:\n  .*)*", finished.stderr, re.MULTILINE | re.IGNORECASE)
    return Enumeration(
        rows=[json.loads(line) for line in lines if line.startswith("[")],
        failures=int(failures[1]) if failures else 0,
        warnings=[text for text in warnings if not any(known in text for known in _EXPECTED_WARNINGS)],
        error=error,
        timed_out=finished.timed_out,
    )
