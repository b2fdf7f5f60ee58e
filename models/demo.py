"""Generates the nurses' rules as a library, and solves a roster with it on Gecode and on Chuffed."""

import sys
import tempfile
from pathlib import Path

import pyslide
from pyslide import rules
from pyslide.formats import read_nsplib
from pyslide.reference.nurse import faults

NURSE = Path(__file__).resolve().parent / "nurse"
SECONDS = 40


def solve_and_show(solver: str, library: str) -> bool:
    ward = read_nsplib(NURSE / "small.nsp")
    model = NURSE / "variants" / "fused.mzn"
    result = pyslide.solve(model, ward, solver=solver, include=library, time_limit=SECONDS)
    print(f"\n{solver.title()}: {ward['nurses']} nurses, {ward['days']} days")
    if not result.solutions:
        print(f"No roster: {result.status.name}")
        return False
    print(result.outputs[0], end="")
    figures = result.statistics
    print(
        f"{figures['nodes']} nodes, {figures['failures']} failures; "
        f"compiled in {figures['flatTime']:.2f} s, solved in {figures['solveTime']:.2f} s"
    )
    broken = list(faults(ward, result.solutions[0]))
    print(f"WRONG: {'; '.join(broken)}" if broken else "An independent checker accepts this roster.")
    return not broken


def main() -> int:
    with tempfile.TemporaryDirectory() as library:
        print("Generating a library from models/nurse/rules.toml")
        print(rules.generate(NURSE / "rules.toml", library).report)
        print("\nA row is a nurse: D is a day shift, E an evening, N a night, and . a day off.")
        verified = [solve_and_show(solver, library) for solver in ("gecode", "chuffed")]
    return 0 if all(verified) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except pyslide.PyslideError as error:
        print(f"demo: {error}", file=sys.stderr)
        sys.exit(2)
