"""Solves a rotating workforce instance: generates its rules, finds a schedule, and verifies it."""

import argparse
import math
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from circulation import Data, counted_schedule

import pyslide
from pyslide import checkers, rules
from pyslide.formats import read_workforce, to_dzn, workforce_rules

FOLDER = Path(__file__).parent
SEARCH_SECONDS = 10
COUNT_SECONDS = 120


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path, metavar="INSTANCE.dzn")
    parser.add_argument("--solver", default="chuffed", help="default: %(default)s")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS")
    parser.add_argument("--rules", action="store_true", help="only print the instance's rule file")
    arguments = parser.parse_args()
    try:
        if arguments.rules:
            print(workforce_rules(read_workforce(arguments.instance)), end="")
            return 0
        return solve(arguments.instance, arguments.solver, arguments.time_limit)
    except pyslide.PyslideError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2


def solve(instance: Path, solver: str, time_limit: float | None) -> int:
    data = read_workforce(instance)
    with tempfile.TemporaryDirectory() as folder:
        schedule, how = find_schedule(data, Path(folder), solver, time_limit)
    if schedule is None:
        print(f"No schedule: {how}")
        return 0
    names = [*data["shiftNames"], "."]
    for week in schedule:
        print(*(names[shift - 1] for shift in week))
    found = list(checkers.rotating_workforce(data, {"schedule": schedule}))
    print(f"Found by {how}.", *found or ["The schedule is verified."], sep="\n")
    return 1 if found else 0


def find_schedule(
    data: Data, folder: Path, solver: str, time_limit: float | None
) -> tuple[list[list[int]] | None, str]:
    """A schedule and how it was found, or None and the search's status."""
    source, numbers = folder / "rules.toml", folder / "instance.dzn"
    source.write_text(workforce_rules(data), encoding="utf-8")
    numbers.write_text(to_dzn({**data, "shiftNames": []}), encoding="utf-8")
    rules.generate(source, folder)
    deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)

    def left(most: float = math.inf) -> float | None:
        seconds = min(most, deadline - time.monotonic())
        return None if seconds == math.inf else max(seconds, 0.001)

    def search(seconds: float | None) -> pyslide.Result:
        model = FOLDER / "rotating_workforce.mzn"
        return pyslide.solve(
            model, numbers, solver=solver, include=folder, time_limit=seconds, free_search=True
        )

    result = search(min(SEARCH_SECONDS, math.inf if time_limit is None else time_limit / 2))
    if result.status is pyslide.Status.UNKNOWN:
        # The MIP solver may be missing. It works in floating point, so only the search proves "none".
        with suppress(pyslide.ToolError):
            if schedule := counted_schedule(data, rules.load(source), left(COUNT_SECONDS)):
                return schedule, "counting"
        result = search(left())
    if not result.solutions:
        return None, result.status.name
    return result.solutions[0]["schedule"], "search"


if __name__ == "__main__":
    raise SystemExit(main())
