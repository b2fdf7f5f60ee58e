"""The XCSP3 team's instances convert, and give the answers that other solvers' test suites expect."""

import csv

import pyslide
from pyslide.xcsp3 import convert
from support import run_minizinc

# Gecode is slower on these; see docs/xcsp3.md.
NEED_LEARNING = ("NurseRostering", "QueenAttacking")


def test_every_instance_converts_to_a_well_typed_model(public_data, toolchain):
    paths = sorted((public_data / "xcsp3").glob("*.xml*"))
    assert paths
    for path in paths:
        finished = run_minizinc(toolchain, "gecode", convert(path), "--instance-check-only", "-Werror")
        assert finished.returncode == 0, f"{path.name}: {finished.stderr}"


def answer(path, claims):
    """Our answer to each kind of claim. A "best" value is one that a solver reached; we prove it optimal."""
    solver = "chuffed" if path.name.startswith(NEED_LEARNING) else "gecode"
    result = pyslide.solve(path, solver=solver, all_solutions="solutions" in claims)
    optimum = result.objective if result.status.name == "OPTIMAL_SOLUTION" else None
    found = {
        "SAT": "" if result.solutions else "no solution",
        "solutions": len(result.solutions) if result.status.name == "ALL_SOLUTIONS" else None,
        "optimum": optimum,
        "best": optimum,
    }
    return {kind: str(found[kind]) for kind in claims}


def test_the_published_answers(public_data):
    folder = public_data / "xcsp3"
    with (folder / "answers.csv").open(encoding="utf-8", newline="") as file:
        published = {
            row["file"]: dict(claim.partition("=")[::2] for claim in row["answer"].split("; "))
            for row in csv.DictReader(file)
            if row["answer"]
        }
    assert published
    assert {name: answer(folder / name, claims) for name, claims in published.items()} == published
