"""Solves a rotating workforce instance: generates its rules, searches, and verifies the schedule."""

import argparse
import sys
import tempfile
from pathlib import Path

import pyslide
from pyslide import rules
from pyslide.bench.formats.workforce import read_workforce
from pyslide.bench.formats.workforce_rules import rule_file
from pyslide.reference.rotating_workforce import faults

MODEL = Path(__file__).with_name("rotating_workforce.mzn")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path, metavar="INSTANCE.dzn")
    parser.add_argument("--solver", default="chuffed", help="default: %(default)s")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS")
    parser.add_argument("--rules", action="store_true", help="only print the instance's rule file")
    arguments = parser.parse_args()
    try:
        if arguments.rules:
            print(rule_file(read_workforce(arguments.instance)), end="")
            return 0
        return solve(arguments.instance, arguments.solver, arguments.time_limit)
    except pyslide.PyslideError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2


def solve(instance: Path, solver: str, time_limit: float | None) -> int:
    data = read_workforce(instance)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, f"{instance.stem}.toml")
        source.write_text(rule_file(data), encoding="utf-8")
        rules.generate(source, folder)
        result = pyslide.solve(
            MODEL, instance, solver=solver, include=[folder], time_limit=time_limit, free_search=True
        )
    if not result.solutions:
        print(f"No schedule: {result.status.name}")
        return 0
    names = [*data["shiftNames"], "."]
    for week in result.solutions[0]["schedule"]:
        print(*(names[shift - 1] for shift in week))
    found = list(faults(data, result.solutions[0]))
    print(*found or ["The schedule is verified."], sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    raise SystemExit(main())
