"""Internal. Performs the runs that a results folder still lacks, and writes its report."""

import re
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from pathlib import Path

from tqdm import tqdm

from pyslide import files
from pyslide.bench.cactus import cactus_plot
from pyslide.bench.report import CACTUS_FILE, in_order, report
from pyslide.bench.results import Record, Results
from pyslide.bench.runner import Run, perform_best
from pyslide.driver.toolchain import Toolchain
from pyslide.parallel import run_all

RESULTS_FILE = "results.jsonl"


def pending(runs: list[Run], results: Results, toolchain: Toolchain) -> list[Run]:
    def is_done(run: Run) -> bool:
        record = results.records.get(run.key)
        return bool(record and record.status != "error" and record.fingerprint == run.fingerprint(toolchain))

    return [run for run in runs if not is_done(run)]


def perform_all(
    runs: list[Run], results: Results, *, jobs: int, scheduler: str | None, minizinc: str | None
) -> None:
    with closing(
        run_all(partial(perform_best, minizinc=minizinc), runs, jobs=jobs, scheduler=scheduler)
    ) as outcomes:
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
    if plot := cactus_plot(ordered):
        files.write_text(folder / CACTUS_FILE, plot)
    else:
        (folder / CACTUS_FILE).unlink(missing_ok=True)
    return text
