"""Internal. Performs the runs that a results folder still lacks, and writes its report."""

import re
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from tqdm import tqdm

from pyslide import files
from pyslide.bench.comparison import grouped
from pyslide.bench.report import PLOTS, in_order, report
from pyslide.bench.results import Record, Results
from pyslide.bench.runner import Outcome, Run, perform_best
from pyslide.bench.solvers import SOLVERS
from pyslide.driver.toolchain import Toolchain
from pyslide.parallel import run_all

RESULTS_FILE = "results.jsonl"


def pending(runs: list[Run], results: Results, toolchain: Toolchain) -> list[Run]:
    def is_done(run: Run) -> bool:
        record = results.records.get(run.key)
        return bool(record and record.status != "error" and record.fingerprint == run.fingerprint(toolchain))

    return [run for run in runs if not is_done(run)]


def longest_seconds(runs: list[Run], jobs: int) -> float:
    """If every run takes its whole limit."""
    return sum(run.time_limit / width for batch, width in _batches(runs, jobs) for run in batch)


def _batches(runs: list[Run], jobs: int) -> Iterator[tuple[list[Run], int]]:
    """The runs, and how many of them go at a time. A solver that takes all cores has the machine alone."""
    for alone, batch in grouped(runs, lambda run: SOLVERS[run.solver].takes_all_cores).items():
        yield batch, 1 if alone else jobs


def perform_all(
    runs: list[Run], results: Results, *, jobs: int, scheduler: str | None, minizinc: str | None
) -> None:
    def in_turn() -> Generator[Outcome, None, None]:
        for batch, width in _batches(runs, jobs):
            yield from run_all(
                partial(perform_best, minizinc=minizinc), batch, jobs=width, scheduler=scheduler
            )

    with closing(in_turn()) as outcomes:
        for outcome in tqdm(outcomes, total=len(runs), unit="run", smoothing=0.02, disable=None):
            record = outcome.record
            if outcome.picture:
                name = re.sub(r"[^\w.-]", "_", f"{record.family}-{record.group}-{record.instance}.svg")
                files.write_text(results.path.with_name("pictures") / name, outcome.picture)
            results.add(record)


def write_report(folder: Path, records: Iterable[Record]) -> str:
    ordered = in_order(records)
    text = report(ordered)
    files.write_text(folder / "report.md", text)
    for plot in PLOTS:
        if drawn := plot.draw(ordered):
            files.write_text(folder / plot.file, drawn)
        else:
            (folder / plot.file).unlink(missing_ok=True)
    return text
