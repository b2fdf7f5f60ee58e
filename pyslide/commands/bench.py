"""`pyslide bench`."""

import argparse
import contextlib
import os
import sys
from functools import partial
from pathlib import Path
from typing import Any

from pyslide.bench import comparison, session
from pyslide.bench.families import FAMILIES
from pyslide.bench.plan import Selection, planned_runs
from pyslide.bench.results import Record, Results
from pyslide.bench.solvers import SOLVERS, tools_of
from pyslide.commands.options import positive
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import InputError, ToolError

_LONGEST_SECONDS = 1_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--public-data", type=Path, metavar="DIR", help="the public instances; without it, ours stand in")
    add(
        "-o",
        "--output",
        type=Path,
        default=Path("bench-results"),
        metavar="DIR",
        help="for results, report and pictures (default: %(default)s)",
    )
    add("--quick", action="store_true", help="small samples and short limits: five minutes at most")
    many: dict[str, Any] = {"nargs": "+", "action": "extend", "default": []}
    add("--family", choices=FAMILIES, metavar="NAME", help=", ".join(FAMILIES), **many)
    add("--encoding", metavar="NAME", help="--list shows them", **many)
    add("--solver", choices=SOLVERS, metavar="NAME", help=", ".join(SOLVERS), **many)
    add("--instances", metavar="PATTERN", help="all that match GROUP/NAME, such as 'N30-lex/1*'", **many)
    add("--sample", type=positive, metavar="N", help="instances of each group, in place of the plan's")
    add("--time-limit", type=_seconds, metavar="SECONDS", help="for each run, in place of the plan's")
    add(
        "--jobs",
        type=positive,
        default=min(2, os.cpu_count() or 1),
        metavar="N",
        help="runs at a time (default: 2, or 1 on one core); slide-cg and cp-sat always run alone",
    )
    add("--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler")
    add("--minizinc", metavar="PATH", help="the MiniZinc to use")
    instead = parser.add_mutually_exclusive_group().add_argument
    instead("--list", action="store_true", help="print the runs, and perform none")
    instead("--report", action="store_true", help="report on all stored results, and perform no run")


def run(arguments: argparse.Namespace) -> int:
    results = Results(arguments.output / session.RESULTS_FILE)
    if arguments.report:
        if not results.records:
            raise InputError(f"{results.path}: there are no results to report on")
        return _report(list(results.records.values()), results)

    toolchain = find_toolchain(arguments.minizinc)
    selection = Selection(
        arguments.family,
        arguments.encoding,
        arguments.solver,
        arguments.instances,
        arguments.sample,
        arguments.time_limit,
        arguments.quick,
    )
    runs = planned_runs(selection, arguments.public_data, toolchain, partial(print, file=sys.stderr))
    pending = session.pending(runs, results, toolchain)
    if arguments.public_data is None:
        print("No --public-data: small instances of our own stand in for the public ones.", file=sys.stderr)
    minutes = session.longest_seconds(pending, arguments.jobs) / 60
    done = len(runs) - len(pending)
    print(f"{len(runs)} runs, {done} already done; {minutes:.1f} minutes if all time out.", file=sys.stderr)
    if arguments.list:
        for task in runs:
            print(task.family, task.instance.label, task.encoding, task.solver, f"{task.time_limit:g}s")
        return 0

    if sys.platform == "win32":
        raise ToolError("measuring a run needs Linux or macOS; on Windows, use WSL")
    for solver in {task.solver for task in pending}:
        tools_of(solver, toolchain)
    try:
        session.perform_all(
            pending, results, jobs=arguments.jobs, scheduler=arguments.scheduler, minizinc=arguments.minizinc
        )
    except KeyboardInterrupt:
        print("The finished runs are kept; the same command resumes.", file=sys.stderr)
        raise
    return _report([results.records[task.key] for task in runs], results)


def _report(records: list[Record], results: Results) -> int:
    print(session.write_report(results.path.parent, records), end="")
    print(f"The results, the report and the pictures are in {results.path.parent}.", file=sys.stderr)
    return 1 if comparison.faults(records) else 0


def _seconds(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0.01 <= float(text) <= _LONGEST_SECONDS:
            return float(text)
    raise argparse.ArgumentTypeError(f"must be from 0.01 to {_LONGEST_SECONDS:,} seconds, not {text!r}")
