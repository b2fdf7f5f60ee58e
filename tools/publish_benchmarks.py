"""Internal. `python -m tools.publish_benchmarks DIR` puts the run in DIR on the benchmarks page."""

import argparse
from pathlib import Path

from pyslide import files
from pyslide.bench import session
from pyslide.bench.report import CACTUS_FILE, HEADING
from pyslide.bench.results import SIZE_LIMIT, Results
from pyslide.errors import InputError


def publish(folder: Path, page: Path) -> None:
    """Replaces the page's last section, which starts at the report's heading, and the plot beside it."""
    results = Results(folder / session.RESULTS_FILE)
    if not results.records:
        raise InputError(f"{results.path}: there are no results to publish")
    method, heading, _ = files.read_text(page, SIZE_LIMIT).partition(f"\n{HEADING}\n")
    if not heading:
        raise InputError(f"{page}: has no line {HEADING!r}")
    report = session.write_report(folder, results.records.values())
    if (folder / CACTUS_FILE).exists():
        files.write_text(page.with_name(CACTUS_FILE), files.read_text(folder / CACTUS_FILE, SIZE_LIMIT))
    files.write_text(page, f"{method}\n{report}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tools.publish_benchmarks")
    parser.add_argument("folder", type=Path, metavar="DIR", help="the output folder of pyslide bench")
    parser.add_argument("--page", type=Path, default=Path("docs", "benchmarks.md"))
    arguments = parser.parse_args()
    try:
        publish(arguments.folder, arguments.page)
    except InputError as error:
        parser.error(str(error))
