"""`pyslide check`."""

import argparse
import re
from pathlib import Path

from tqdm import tqdm

from pyslide import files
from pyslide.check.suite import plan, run_job
from pyslide.commands.options import positive
from pyslide.driver.toolchain import SOLVERS, find_toolchain
from pyslide.errors import InputError
from pyslide.parallel import run_all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "model", nargs="?", type=Path, metavar="MODEL", help="check this model, not the library"
    )
    parser.add_argument("data", nargs="*", type=Path, metavar="DATA", help="the model's data files")
    parser.add_argument(
        "--solver", action="append", metavar="S", help="repeatable (default: gecode and chuffed)"
    )
    library = parser.add_argument_group("checking the library")
    library.add_argument(
        "--only", action="append", metavar="PATTERN", help="constraints to check, with wildcards"
    )
    library.add_argument("--list", action="store_true", help="list the constraints and stop")
    library.add_argument("--examples", type=positive, metavar="N", help="random cases for each constraint")
    library.add_argument("--seed", type=int, default=0, help="seeds the cases (default: 0)")
    library.add_argument(
        "--faults", type=Path, default=Path("faults"), metavar="DIR", help="where faults go (default: faults)"
    )
    library.add_argument(
        "--jobs", type=positive, default=1, metavar="N", help="checks at a time (default: 1)"
    )
    library.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    model = parser.add_argument_group("checking a model")
    model.add_argument(
        "--time-limit", type=float, default=60, metavar="SECONDS", help="per run (default: 60)"
    )
    model.add_argument(
        "-I",
        dest="include",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="also search this folder for included files",
    )
    model.add_argument("-D", dest="defines", action="append", default=[], metavar="TEXT", help="more data")


def run(arguments: argparse.Namespace) -> int:
    solvers = arguments.solver or list(SOLVERS)
    return _check_model(arguments, solvers) if arguments.model else _check_library(arguments, solvers)


def _check_model(arguments: argparse.Namespace, solvers: list[str]) -> int:
    from pyslide.check.user_model.compare import compare_model

    if arguments.only or arguments.list or arguments.examples:
        raise InputError("--only, --list and --examples check the library, and take no model")
    comparison = compare_model(
        arguments.model,
        arguments.data,
        solvers=solvers,
        time_limit=arguments.time_limit,
        include=arguments.include,
        defines=arguments.defines,
    )
    print(comparison.report())
    return 1 if comparison.faults else 0


def _check_library(arguments: argparse.Namespace, solvers: list[str]) -> int:
    jobs = plan(arguments.only or ["*"], solvers, arguments.examples, arguments.seed)
    if arguments.list:
        print("\n".join(dict.fromkeys(f"{job.family}/{job.subject}" for job in jobs)))
        return 0
    toolchain = find_toolchain()
    for solver in solvers:
        toolchain.solver(solver)  # A missing solver stops the run here, and is not reported as a fault.
    faults = 0
    verdicts = run_all(run_job, jobs, jobs=arguments.jobs, scheduler=arguments.scheduler)
    for verdict in tqdm(verdicts, total=len(jobs), unit="check", disable=None):
        if verdict.fault:
            faults += 1
            job = verdict.job
            path = arguments.faults / (
                re.sub(r"\W+", "-", f"{job.family}-{job.subject}-{job.solver}") + ".mzn"
            )
            files.write_text(path, verdict.model)
            tqdm.write(f"{job.family}/{job.subject} on {verdict.fault}\n  saved as {path}")
    print(f"{len(jobs)} checks, {faults} with a fault (seed {arguments.seed})")
    return 1 if faults else 0
