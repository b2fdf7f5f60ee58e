"""Finds a roster for an NSPLib file by counting, or proves that the ward has too few nurses."""

import argparse
import sys
from pathlib import Path

from headcount import Shortage, counted_roster, proved_shortage, steps_of

import pyslide
from pyslide import rules
from pyslide.formats import read_nsplib
from pyslide.reference.nurse import faults

RULES = Path(__file__).resolve().parent.parent / "rules.toml"
MOST_DAYS = 400
LETTERS = "DEN."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ward", type=Path, metavar="WARD.nsp")
    parser.add_argument(
        "--time-limit", type=float, default=60, metavar="SECONDS", help="for each step; default: %(default)s"
    )
    arguments = parser.parse_args()
    try:
        return solve(arguments.ward, arguments.time_limit)
    except pyslide.PyslideError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2


def solve(path: Path, time_limit: float) -> int:
    ward, loaded = read_nsplib(path), rules.load(RULES)
    if ward["days"] > MOST_DAYS:
        raise pyslide.InputError(f"{path}: has {ward['days']:,} days, and the limit is {MOST_DAYS}")
    names = [str(value) for value in loaded.values]
    steps = steps_of(loaded, ward["days"])
    if roster := counted_roster(ward, steps, time_limit):
        for row in roster:
            print("".join(LETTERS[shift - 1] for shift in row))
        found = list(faults(ward, {"roster": [[names[shift - 1] for shift in row] for row in roster]}))
        print(*found or ["The roster is verified."], sep="\n")
        return 1 if found else 0
    if shortage := proved_shortage(ward, steps, time_limit):
        show_shortage(shortage, ward["nurses"], names)
    else:
        print("Undecided: counting found no roster, and no proof that there is none.")
    return 0


def show_shortage(shortage: Shortage, nurses: int, names: list[str]) -> None:
    print("There is no roster. Give these shifts points:")
    for (day, shift), worth in shortage.points.items():
        print(f"  day {day}, {names[shift - 1]}: {worth}")
    most = shortage.most_for_a_nurse
    print(
        f"The cover needs {shortage.needed}. A nurse can earn {most}, so the ward can earn {nurses * most}."
    )


if __name__ == "__main__":
    raise SystemExit(main())
