"""Solves a ward from a rule file on Gecode and Chuffed. Optimises another with slide-cg, and draws it."""

import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import pyslide
from pyslide import checkers, rules
from pyslide.formats import read_nsplib, read_shift_scheduling
from pyslide.pictures import draw_roster

MODELS = Path(__file__).resolve().parent
NURSE, SHIFTS = MODELS / "nurse", MODELS / "shift_scheduling"
PICTURE = Path("demo.svg")
SECONDS = 40
# As in shift_scheduling/small.txt.
STAFF = ["Ada", "Ben", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana"]
SHIFT_NAMES = ["Early", "Late", "Night", "Off"]


def search(solver: str, library: str) -> bool:
    ward = read_nsplib(NURSE / "small.nsp")
    print(f"\n{solver.title()}: {ward['nurses']} nurses, {ward['days']} days")
    model = NURSE / "variants" / "fused.mzn"
    result = pyslide.solve(model, ward, solver=solver, include=library, time_limit=SECONDS)
    if not result.solutions:
        print(f"No roster: {result.status.name}")
        return False
    print(result.outputs[0], end="")
    figures = result.statistics
    print(
        f"{figures['nodes']} nodes, {figures['failures']} failures; "
        f"compiled in {figures['flatTime']:.2f} s, solved in {figures['solveTime']:.2f} s"
    )
    return accepted(checkers.nurse(ward, result.solutions[0]))


def optimise() -> bool:
    ward = read_shift_scheduling(SHIFTS / "small.txt")
    print(f"\nslide-cg: {ward['staff']} people with their own contracts and requests, {ward['days']} days")
    result = pyslide.solve(SHIFTS / "shift_scheduling.mzn", ward, solver="slide-cg", time_limit=SECONDS)
    if not result.solutions:
        print(f"No roster: {result.status.name}")
        return False
    roster = [[SHIFT_NAMES[shift - 1] for shift in row] for row in result.solutions[-1]["roster"]]
    for name, row in zip(STAFF, roster, strict=True):
        print(f"{name:5}", "".join("." if shift == "Off" else shift[0] for shift in row))
    proof = "proved optimal" if result.status is pyslide.Status.OPTIMAL_SOLUTION else "the best found in time"
    print(f"A penalty of {result.objective}, {proof}.")
    verified = accepted(checkers.shift_scheduling(ward, result.solutions[-1]))
    draw_roster(roster, PICTURE, names=STAFF)
    print(f"It is drawn in {PICTURE}.")
    return verified


def accepted(faults: Iterable[str]) -> bool:
    broken = list(faults)
    print(f"WRONG: {'; '.join(broken)}" if broken else "An independent checker accepts this roster.")
    return not broken


def main() -> int:
    with tempfile.TemporaryDirectory() as library:
        print("Generating a library from models/nurse/rules.toml")
        print(rules.generate(NURSE / "rules.toml", library).report)
        print("\nA row is a nurse. A letter is the initial of a shift, and . is a day off.")
        verified = [search(solver, library) for solver in ("gecode", "chuffed")]
    return 0 if all([*verified, optimise()]) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except pyslide.PyslideError as error:
        print(f"demo: {error}", file=sys.stderr)
        sys.exit(2)
