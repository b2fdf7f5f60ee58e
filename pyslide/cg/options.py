"""The solver's command line, which MiniZinc fills in."""

import argparse
import math
import os
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.driver.slide_cg import DEFAULT_MEGABYTES

_MOST_DEFAULT_PROCESSES = 4


@dataclass(frozen=True)
class Options:
    file: Path
    start: float
    deadline: float
    """On the clock of `time.monotonic`."""
    all_solutions: bool
    intermediate: bool
    count: int
    processes: int
    seed: int
    statistics: bool
    progress: bool
    reduces_conflict: bool
    megabytes: int
    minizinc: str | None


def parse_options(arguments: Sequence[str] | None = None) -> Options:
    # When it runs as a program, starting Python has used part of the time limit.
    start = time.monotonic() - (time.process_time() if arguments is None else 0)
    parser = argparse.ArgumentParser(
        prog="slide-cg", description="Solves FlatZinc in JSON form by column generation."
    )
    parser.add_argument("file", type=Path)
    parser.add_argument("-a", action="store_true", help="print every solution, or every improvement")
    parser.add_argument("-i", action="store_true", help="print every improvement")
    parser.add_argument("-n", type=int, default=0, metavar="COUNT", help="stop after this many solutions")
    parser.add_argument(
        "-p", type=int, default=0, metavar="PROCESSES", help="default: one for each core, up to 4"
    )
    parser.add_argument("-r", type=int, default=0, metavar="SEED")
    parser.add_argument("-s", action="store_true", help="print statistics")
    parser.add_argument("-t", type=int, metavar="MILLISECONDS", help="the time limit")
    parser.add_argument("-f", action="store_true", help="accepted; the search is always free")
    parser.add_argument(
        "-v", "--progress", action="store_true", help="show the best cost, the bound and the gap"
    )
    parser.add_argument(
        "--memory", type=int, default=DEFAULT_MEGABYTES, metavar="MB", help="the budget for graphs"
    )
    parser.add_argument("--whole-conflict", action="store_true", help="spend no time on reducing it")
    parser.add_argument("--minizinc", metavar="PATH", help="the MiniZinc that runs a complete solver")
    given = parser.parse_args(arguments)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return Options(
        file=given.file,
        start=start,
        deadline=math.inf if given.t is None else start + given.t / 1000,
        all_solutions=given.a,
        intermediate=given.a or given.i or given.n > 0,
        count=max(0, given.n),
        processes=given.p if given.p > 0 else min(cores, _MOST_DEFAULT_PROCESSES),
        seed=given.r % 2**32,
        statistics=given.s,
        progress=given.progress,
        reduces_conflict=not given.whole_conflict,
        megabytes=max(0, given.memory),
        minizinc=given.minizinc,
    )
