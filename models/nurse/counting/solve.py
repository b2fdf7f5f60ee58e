"""Finds a roster for an NSPLib file with slide-cg, or names constraints that cannot hold together."""

import argparse
import sys
from pathlib import Path

import pyslide
from pyslide import checkers
from pyslide.formats import read_nsplib

MODEL = Path(__file__).resolve().parent.parent / "rows_and_cover.mzn"
MOST_DAYS = 400


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ward", type=Path, metavar="WARD.nsp")
    parser.add_argument(
        "--time-limit", type=float, default=60, metavar="SECONDS", help="default: %(default)s"
    )
    arguments = parser.parse_args()
    try:
        return solve(arguments.ward, arguments.time_limit)
    except pyslide.PyslideError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2


def solve(path: Path, time_limit: float) -> int:
    ward = read_nsplib(path)
    if ward["days"] > MOST_DAYS:
        raise pyslide.InputError(f"{path}: has {ward['days']:,} days, and the limit is {MOST_DAYS}")
    result = pyslide.solve(MODEL, ward, solver="slide-cg", time_limit=time_limit)
    if result.solutions:
        faults = list(checkers.nurse(ward, result.solutions[-1]))
        print(result.outputs[-1], end="")
        print(*faults or ["The roster is verified."], sep="\n")
        return 1 if faults else 0
    if result.status is pyslide.Status.UNSATISFIABLE:
        print("There is no roster. These cannot hold together:", *result.conflict, sep="\n  ")
    else:
        print("Undecided: counting found no roster, and no proof that there is none.")
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
