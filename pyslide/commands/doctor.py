"""`pyslide doctor`."""

import argparse
from collections.abc import Callable

from pyslide.driver.toolchain import SOLVERS, Toolchain, dotted, find_toolchain
from pyslide.errors import ToolError
from pyslide.install import entries
from pyslide.install.trial import try_solver
from pyslide.paths import library_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--minizinc", metavar="PROGRAM", help="the MiniZinc to try")


def run(arguments: argparse.Namespace) -> int:
    toolchain = find_toolchain(arguments.minizinc)
    _row("MiniZinc", f"{dotted(toolchain.version)} at {toolchain.executable} (from {toolchain.origin})")
    _row("library", str(library_path()))
    working = [solver for solver in SOLVERS if _report(solver, _try_stock, toolchain, solver)]
    entries_work = [_report(entries.entry_name(solver), _try_entry, toolchain, solver) for solver in working]
    if len(working) < len(SOLVERS):
        return 2
    return 0 if all(entries_work) else 1


def _try_stock(toolchain: Toolchain, name: str) -> str:
    solver = toolchain.solver(name)
    try_solver(toolchain, name, "default", sliding=True)
    return f"{solver.configuration['version']} at {solver.executable or toolchain.executable}: works"


def _try_entry(toolchain: Toolchain, solver: str) -> str:
    library = entries.registered_library(toolchain, solver)
    if library is None:
        return "not registered; `pyslide register` adds it"
    try_solver(toolchain, entries.entry_name(solver), "stock", sliding=True)
    return f"registered{', with the slide encodings forced' if library == 'forced' else ''}: works"


def _report(label: str, trial: Callable[[Toolchain, str], str], toolchain: Toolchain, solver: str) -> bool:
    try:
        _row(label, trial(toolchain, solver))
    except ToolError as error:
        _row(label, f"FAILED: {error}")
        return False
    return True


def _row(label: str, text: str) -> None:
    print(f"{label:<15}{text}", flush=True)
