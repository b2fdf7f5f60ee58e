"""Solves a rotating workforce instance: generates its rules, searches, and verifies the schedule."""

import argparse
import math
import sys
import tempfile
from pathlib import Path

import pyslide
from pyslide import rules
from pyslide.bench.family import Data
from pyslide.bench.formats.dzn import to_dzn
from pyslide.bench.formats.workforce import read_workforce
from pyslide.bench.formats.workforce_rules import rule_file
from pyslide.reference.rotating_workforce import faults

FOLDER = Path(__file__).parent
TEAM_SECONDS = 30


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
    # If all the numbers share a factor, one team's ring, repeated, serves everyone. It may not exist.
    teams = math.gcd(data["numberEmployees"], *(needed for row in data["requirements"] for needed in row))
    result = None
    if teams > 1:
        result = search(one_team(data, teams), solver, min(time_limit or math.inf, TEAM_SECONDS))
    if result is None or not result.solutions:
        teams, result = 1, search(data, solver, time_limit)
    if not result.solutions:
        print(f"No schedule: {result.status.name}")
        return 0
    schedule = result.solutions[0]["schedule"] * teams
    names = [*data["shiftNames"], "."]
    for week in schedule:
        print(*(names[shift - 1] for shift in week))
    found = list(faults(data, {"schedule": schedule}))
    print(*found or ["The schedule is verified."], sep="\n")
    return 1 if found else 0


def one_team(data: Data, teams: int) -> Data:
    requirements = [[needed // teams for needed in row] for row in data["requirements"]]
    return {**data, "numberEmployees": data["numberEmployees"] // teams, "requirements": requirements}


def search(data: Data, solver: str, time_limit: float | None) -> pyslide.Result:
    with tempfile.TemporaryDirectory() as folder:
        source, numbers = Path(folder, "rules.toml"), Path(folder, "instance.dzn")
        source.write_text(rule_file(data), encoding="utf-8")
        numbers.write_text(to_dzn({**data, "shiftNames": []}), encoding="utf-8")
        rules.generate(source, folder)
        if pace := pace_rules(data):
            rules.generate(pace, folder)
        model = FOLDER / ("variants/paced.mzn" if pace else "rotating_workforce.mzn")
        return pyslide.solve(
            model, numbers, solver=solver, include=[folder], time_limit=time_limit, free_search=True
        )


def pace_rules(data: Data) -> rules.Rules | None:
    """Rules over 0 for work and 1 for rest, if the totals leave little choice of how many runs there are."""
    work = sum(map(sum, data["requirements"]))
    rest = data["numberEmployees"] * data["scheduleLength"] - work
    runs = [(work, data["minDaysWork"], data["maxDaysWork"]), (rest, data["minDaysOff"], data["maxDaysOff"])]
    if not all(days > 0 and 0 < shortest <= longest for days, shortest, longest in runs):
        return None
    fewest = max(math.ceil(days / longest) for days, _, longest in runs)
    most = min(days // shortest for days, shortest, _ in runs)
    if most - fewest > 1:
        return None
    limits = [
        rules.Run([value], min=shortest, max=longest) for value, (_, shortest, longest) in enumerate(runs)
    ]
    return rules.Rules("pace", [0, 1], [*limits, rules.Count([1], min=rest, max=rest)])


if __name__ == "__main__":
    raise SystemExit(main())
