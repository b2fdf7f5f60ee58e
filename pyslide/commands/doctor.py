"""`pyslide doctor`."""

import argparse
from collections.abc import Callable

from pyslide.driver import slide_cg
from pyslide.driver.toolchain import SOLVERS, Toolchain, dotted, find_toolchain
from pyslide.errors import ToolError
from pyslide.install import entries
from pyslide.install.trial import HIGHS, highs_fault, try_solver
from pyslide.paths import library_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--minizinc", metavar="PROGRAM", help="the MiniZinc to try")


def run(arguments: argparse.Namespace) -> int:
    toolchain = find_toolchain(arguments.minizinc)
    _row("MiniZinc", f"{dotted(toolchain.version)} at {toolchain.executable} (from {toolchain.origin})")
    _row("library", str(library_path()))
    working = [solver for solver in SOLVERS if _report(solver, _try_stock, toolchain, solver)]
    if toolchain.knows(HIGHS):
        fault = highs_fault(toolchain)
        _row(
            HIGHS,
            f"not available: {fault}"
            if fault
            else f"{toolchain.solver(HIGHS).configuration['version']}: works",
        )
    wanted = len(SOLVERS) + toolchain.runs_slide_cg
    if not toolchain.runs_slide_cg:
        _row(slide_cg.NAME, f"not available: it needs MiniZinc {dotted(slide_cg.OLDEST_MINIZINC)} or later")
    elif _report(slide_cg.NAME, _try_slide_cg, toolchain, slide_cg.NAME):
        working.append(slide_cg.NAME)
    entries_work = [_report(entries.entry_name(solver), _try_entry, toolchain, solver) for solver in working]
    if len(working) < wanted:
        return 2
    return 0 if all(entries_work) else 1


def _try_stock(toolchain: Toolchain, name: str) -> str:
    solver = toolchain.solver(name)
    try_solver(toolchain, name, "default", sliding=True)
    return f"{solver.configuration['version']} at {solver.executable or toolchain.executable}: works"


def _try_slide_cg(toolchain: Toolchain, name: str) -> str:
    try_solver(toolchain, name, "default", sliding=True, optimising=True)
    return f"{slide_cg.CONFIGURATION['version']} in pyslide: works"


def _try_entry(toolchain: Toolchain, solver: str) -> str:
    library = entries.registered_library(toolchain, solver)
    if library is None:
        return "not registered; `pyslide register` adds it"
    try_solver(toolchain, entries.entry_id(solver), "stock", sliding=True, optimising=solver == slide_cg.NAME)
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
