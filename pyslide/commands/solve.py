"""Internal. `pyslide solve`."""

import argparse
import sys
from pathlib import Path

from pyslide.driver.diagnosis import Message
from pyslide.driver.libraries import LIBRARIES
from pyslide.driver.package import Status
from pyslide.driver.result import Result
from pyslide.driver.run import Job
from pyslide.driver.run import run as run_job
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import SolverError

# The closing lines of MiniZinc itself, which scripts already look for.
_CLOSING_LINES = {
    Status.ALL_SOLUTIONS: "==========",
    Status.OPTIMAL_SOLUTION: "==========",
    Status.UNSATISFIABLE: "=====UNSATISFIABLE=====",
    Status.UNBOUNDED: "=====UNBOUNDED=====",
    Status.UNKNOWN: "=====UNKNOWN=====",
    Status.ERROR: "=====ERROR=====",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "model",
        type=Path,
        metavar="MODEL",
        help="a .mzn file, or an XCSP3 .xml file, which may be compressed",
    )
    add("data", type=Path, nargs="*", default=[], metavar="DATA", help=".dzn, .json or further .mzn files")
    add("--solver", default="gecode", metavar="S", help="any solver that MiniZinc lists (default: gecode)")
    add("-a", "--all", action="store_true", help="print every solution; when optimising, every improvement")
    add("--time-limit", type=float, metavar="SECONDS", help="stop after this long, compiling included")
    add("-I", dest="include", type=Path, action="append", metavar="DIR", help="also search DIR for includes")
    add("-D", dest="defines", action="append", metavar="TEXT", help="an assignment, such as 'n = 8'")
    add("--json", action="store_true", help="print one object: status, objective, solutions and statistics")
    add("-f", "--free-search", action="store_true", help="let the solver depart from the search annotation")
    add("--seed", type=int, metavar="N", help="seed the solver's random choices")
    add("-s", "--statistics", action="store_true", help="print the statistics after the solutions")
    add(
        "--library",
        choices=LIBRARIES,
        default="default",
        help="forced prefers the slide encodings to the solver's own; stock adds nothing of ours",
    )
    add("--minizinc", metavar="PROGRAM", help="the MiniZinc to use")


def run(arguments: argparse.Namespace) -> int:
    job = Job(
        arguments.model,
        arguments.data,
        solver=arguments.solver,
        library=arguments.library,
        all_solutions=arguments.all,
        time_limit=arguments.time_limit,
        include=arguments.include or (),
        defines=arguments.defines or (),
        free_search=arguments.free_search,
        seed=arguments.seed,
    )
    toolchain = find_toolchain(arguments.minizinc)
    try:
        result = run_job(
            toolchain,
            job,
            on_solution=None if arguments.json else _print_solution,
            on_warning=lambda text: _log(f"Warning: {text}"),
            on_log=_log,
        )
    except SolverError as error:
        if error.result is not None:
            _print_ending(error.result, arguments)
        raise
    _print_ending(result, arguments)
    return 0


def _log(text: str) -> None:
    print(text, file=sys.stderr)


def _print_solution(sections: Message) -> None:
    text = sections.get("raw", sections.get("dzn", ""))
    print(text, end="" if text.endswith("\n") or not text else "\n")
    print("----------", flush=True)


def _print_ending(result: Result, arguments: argparse.Namespace) -> None:
    if arguments.json:
        print(result.to_json())
        return
    if result.status in _CLOSING_LINES:
        print(_CLOSING_LINES[result.status])
    if arguments.statistics:
        for name, value in result.statistics.items():
            print(f"%%%mzn-stat: {name}={value}")
