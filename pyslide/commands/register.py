"""`pyslide register`."""

import argparse
from pathlib import Path

from pyslide.driver.toolchain import SOLVERS, find_toolchain
from pyslide.errors import ToolError
from pyslide.install import entries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--remove", action="store_true", help="remove the entries, and nothing else")
    choice.add_argument(
        "--force-encodings",
        action="store_true",
        help="prefer the slide encodings to Gecode's and Chuffed's own, for comparison",
    )
    parser.add_argument("--minizinc", metavar="PROGRAM", help="the MiniZinc whose solvers to use")


def run(arguments: argparse.Namespace) -> int:
    if arguments.remove:
        return _remove(arguments.minizinc)
    toolchain = find_toolchain(arguments.minizinc)
    if len(toolchain.missing_solvers()) == len(SOLVERS):
        raise ToolError(f"{toolchain} has neither Gecode nor Chuffed; run `pyslide setup`")
    for solver in entries.REGISTERED:
        name = entries.entry_name(solver)
        try:
            toolchain.solver(solver)
        except ToolError as error:
            entries.remove(toolchain.user_solver_folder, solver)
            print(f"Left out {name}: {error}")
            continue
        forced = arguments.force_encodings and solver in SOLVERS
        print(
            f"Registered {name} in {entries.register(toolchain, solver, 'forced' if forced else 'default')}"
        )
    return 0


def _remove(minizinc: str | None) -> int:
    try:
        folder = find_toolchain(minizinc).user_solver_folder
    except ToolError:
        # The entries can outlive the MiniZinc that they were made for.
        folder = Path.home() / ".minizinc" / "solvers"
    for solver in entries.REGISTERED:
        entry = entries.remove(folder, solver)
        print(f"Removed {entry}" if entry else f"{entries.entry_name(solver)} was not registered")
    return 0
