"""`pyslide solve`."""

import argparse
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from pyslide.commands.options import positive
from pyslide.driver.diagnosis import Message
from pyslide.driver.inputs import INPUT_SUFFIXES
from pyslide.driver.libraries import LIBRARIES
from pyslide.driver.package import Status
from pyslide.driver.result import Result
from pyslide.driver.row_names import row_names
from pyslide.driver.run import Job
from pyslide.driver.run import run as run_job
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import InputError, SolverError

_OPTION = re.compile(r"--?[A-Za-z][\w-]*(=.*)?")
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
    add(
        "--solver",
        default="gecode",
        metavar="S",
        help="slide-cg, or any that MiniZinc lists (default: gecode)",
    )
    add("-a", "--all", action="store_true", help="print every solution; when optimising, every improvement")
    add("-i", "--intermediate", action="store_true", help="when optimising, print every improvement")
    add("-n", dest="most_solutions", type=positive, metavar="N", help="print up to N solutions")
    add("-p", "--parallel", type=positive, metavar="N", help="let the solver use N threads")
    add("--time-limit", type=float, metavar="SECONDS", help="stop after this long, compiling included")
    add("-I", dest="include", type=Path, action="append", metavar="DIR", help="also search DIR for includes")
    add("-D", dest="defines", action="append", metavar="TEXT", help="an assignment, such as 'n = 8'")
    add("--json", action="store_true", help="print one object: status, objective, solutions and statistics")
    add("--csv", type=Path, metavar="FILE", help="write the best solution's two-dimensional variable")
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
    parser.epilog = "Any other option goes to MiniZinc and the solver, such as --restart luby for Gecode."


def parse(parser: argparse.ArgumentParser, words: list[str]) -> argparse.Namespace:
    """Sets aside the options that are not ours, each with the next word if that is no option or file."""
    known = parser._option_string_actions

    def is_ours(word: str) -> bool:
        name = word.partition("=")[0] if word.startswith("--") else word[:2]
        return not _OPTION.fullmatch(word) or any(option.startswith(name) for option in known)

    ours: list[str] = []
    flags: list[str] = []
    takes_value = False
    for position, word in enumerate(words):
        if word == "--":
            ours += words[position:]
            break
        if not is_ours(word):
            flags += word.split("=", 1)
            takes_value = "=" not in word
            continue
        is_value = takes_value and not _OPTION.match(word) and not word.lower().endswith(INPUT_SUFFIXES)
        (flags if is_value else ours).append(word)
        takes_value = False
    return parser.parse_intermixed_args(ours, argparse.Namespace(flags=flags))


def run(arguments: argparse.Namespace) -> int:
    if "--output-mode" in arguments.flags:
        raise InputError("--output-mode is not passed on; --json prints the solutions' values")
    job = Job(
        arguments.model,
        arguments.data,
        solver=arguments.solver,
        library=arguments.library,
        all_solutions=arguments.all or arguments.most_solutions is not None,
        most_solutions=arguments.most_solutions,
        improvements=arguments.intermediate,
        processes=arguments.parallel,
        flags=arguments.flags,
        values_too=arguments.csv is not None,
        progress=sys.stderr.isatty() or "--progress" in arguments.flags,
        time_limit=arguments.time_limit,
        include=arguments.include or (),
        defines=arguments.defines or (),
        free_search=arguments.free_search,
        seed=arguments.seed,
    )
    if arguments.csv is not None:
        _check_destination(arguments.csv, [arguments.model, *arguments.data])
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
    if arguments.csv is not None:
        _write_roster(result, arguments.csv, partial(row_names, toolchain, job))
    return 0


def _check_destination(csv: Path, inputs: list[Path]) -> None:
    """Before the search, which may take an hour."""
    if csv.suffix.lower() in INPUT_SUFFIXES or csv.resolve() in map(Path.resolve, inputs):
        raise InputError(f"{csv}: --csv takes the file to write, and this is the name of a model or its data")
    if csv.is_dir():
        raise InputError(f"{csv}: a folder; --csv takes the name of a file")


def _write_roster(result: Result, csv: Path, names: Callable[[str], list[str] | None]) -> None:
    from pyslide.formats.roster import write_solution

    if result.solutions:
        write_solution(csv, result.solutions[-1], names)
    else:
        _log(f"There is no solution, so {csv} was not written.")


def _log(text: str) -> None:
    print(text, file=sys.stderr)


def _print_solution(sections: Message) -> None:
    if sections["checker"]:
        print("\n% ".join(["% Solution checker report:", *sections["checker"].splitlines()]))
    text = sections.get("raw", sections.get("dzn", ""))
    print(text, end="" if text.endswith("\n") or not text else "\n")
    print("----------", flush=True)


def _print_ending(result: Result, arguments: argparse.Namespace) -> None:
    if result.conflict:
        _log("\n  ".join(["These constraints cannot hold together:", *result.conflict]))
    if arguments.json:
        print(result.to_json())
        return
    if result.status in _CLOSING_LINES:
        print(_CLOSING_LINES[result.status])
    if arguments.statistics:
        for name, value in result.statistics.items():
            print(f"%%%mzn-stat: {name}={value}")
