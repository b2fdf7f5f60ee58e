"""`python -m tools.publish_benchmarks DIR` puts the results in DIR on the benchmarks page.

The page has a block for each family, and one for the losses, between `<!-- published: NAME -->` and
`<!-- end -->`. A family that is not among the results keeps its block and its losses.
The README has a block for the headline, which comes from shift scheduling.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

from pyslide import files
from pyslide.bench import comparison, paper, session, solver_comparison
from pyslide.bench.comparison import grouped, solved, total_seconds
from pyslide.bench.families import FAMILIES
from pyslide.bench.markdown import mean, plain, table
from pyslide.bench.report import PLOTS, in_order, provenance, scaling_table
from pyslide.bench.results import SIZE_LIMIT, Record, Results
from pyslide.bench.solver_comparison import by_trial, quality
from pyslide.bench.targets import verdicts
from pyslide.errors import InputError

LOSSES, HEADLINE = "losses", "headline"
PAGE = Path("docs", "benchmarks.md")
ENCODING_HEADER = ("solver", "ours", "instances", "solved", "by plain logic", "by the best baseline", "time")


def publish(folder: Path, page: Path, readme: Path | None = None) -> None:
    results = Results(folder / session.RESULTS_FILE)
    records = in_order(results.records.values())
    if not records:
        raise InputError(f"{results.path}: there are no results to publish")
    if faults := comparison.faults(records):
        raise InputError(f"{results.path}: mend these faults, and run again:\n" + "\n".join(faults))
    text = files.read_text(page, SIZE_LIMIT)
    losses = grouped(_block(text, LOSSES, page)[1].strip().splitlines(), lambda line: line.split("**")[1])
    for family, runs in grouped(records, lambda record: record.family).items():
        text = _replaced(text, family, "\n\n".join(_summary(runs)), page)
        losses[family] = [f"- **{family}**: {plain(loss)}." for loss in _losses(runs)]
    text = _replaced(
        text, LOSSES, "\n".join(line for name in FAMILIES for line in losses.get(name, ())), page
    )
    if readme and (headline := _headline(records)):
        files.write_text(readme, _replaced(files.read_text(readme, SIZE_LIMIT), HEADLINE, headline, readme))
    for plot in PLOTS:
        if drawn := plot.draw(records):
            files.write_text(page.with_name(plot.file), drawn)
    files.write_text(page, text)


def _block(text: str, name: str, page: Path) -> re.Match[str]:
    if found := re.search(rf"<!-- published: {re.escape(name)} -->\n(.*?)<!-- end -->", text, re.DOTALL):
        return found
    raise InputError(f"{page}: has no block <!-- published: {name} --> ... <!-- end -->")


def _replaced(text: str, name: str, body: str, page: Path) -> str:
    start, end = _block(text, name, page).span(1)
    return f"{text[:start]}\n{body}\n\n{text[end:]}"


def _headline(records: list[Record]) -> str | None:
    """slide-cg beside CP-SAT, on every shift scheduling instance that both ran under the same short limit."""
    runs = [run for run in records if (run.family, run.group) == ("shift-scheduling", "minute")]
    ours = by_trial(list(filter(solver_comparison.is_headline, runs)), "slide-cg")
    pairs = [(ours[trial], run) for trial, run in by_trial(runs, "cp-sat").items() if trial in ours]
    if not pairs:
        return None

    def cell(run: Record) -> str:
        return "none" if run.objective is None else mean([run.objective], 0) + "*" * run.decided

    own, peer = zip(*pairs, strict=True)
    rows = [
        ("Best known", *(mean([run.best_known], 0) for run in own)),
        ("slide-cg", *map(cell, own)),
        ("CP-SAT", *map(cell, peer)),
    ]
    limits = " or ".join(dict.fromkeys(f"{run.time_limit:g}" for run in own))
    wins, losses = (
        sum(quality(a) < quality(b) for a, b in zip(*sides, strict=True))
        for sides in ((own, peer), (peer, own))
    )
    return (
        f"{table(('Instance', *(plain(run.instance) for run in own)), rows, 1)}\n\n"
        f"After {limits} s on {plain(own[0].machine)}, `slide-cg` has the lower penalty "
        f"on {wins} of {len(own)}, and CP-SAT on {losses}. A star marks a proved optimum."
    )


def _summary(records: list[Record]) -> Iterator[str]:
    found = verdicts(records)
    if comparison.compares_solvers(records[0]):
        yield solver_comparison.summary_table(records)
        yield from (plot.link for plot in PLOTS if plot.draw(records))
        if met := [f"- {plain(one.target)}: met ({plain(one.measured)})." for one in found if one.met]:
            yield "\n".join(met)
    else:
        yield scaling_table(records) if records[0].family == "scaling" else _encoding_table(records)
        yield from paper.nurses_beside_the_paper(records)
        yield from paper.cars_beside_the_paper(records)
    yield f"{provenance(records)} Targets met: {sum(one.met for one in found)} of {len(found)}."


def _encoding_table(records: list[Record]) -> str:
    rows = []
    for solver, runs in grouped(records, lambda record: record.solver).items():
        for encoding in comparison.defaults(runs):
            ours, rivals = comparison.against_baselines(runs, encoding)
            if rivals:
                fastest, most = comparison.best_of(rivals)
                logic = next((str(solved(rival)) for rival in rivals if rival[0].encoding == "logic"), "-")
                ratio = f"{total_seconds(ours) / total_seconds(fastest):.2f} times {fastest[0].encoding}"
                rows.append(
                    (solver, encoding, str(len(ours)), str(solved(ours)), logic, str(solved(most)), ratio)
                )
    return table(ENCODING_HEADER, rows, 2)


def _losses(records: list[Record]) -> Iterator[str]:
    if comparison.compares_solvers(records[0]):
        yield from solver_comparison.losses(records)
    for one in verdicts(records):
        if not one.met:
            subject = f"{one.encoding} on {one.solver} misses" if one.solver else "missed"
            yield f'{subject} "{one.target}": {one.measured}'


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tools.publish_benchmarks")
    parser.add_argument("folder", type=Path, metavar="DIR", help="the output folder of pyslide bench")
    parser.add_argument("--page", type=Path, help=f"write this page alone, in place of {PAGE} and the README")
    arguments = parser.parse_args()
    try:
        publish(arguments.folder, arguments.page or PAGE, None if arguments.page else Path("README.md"))
    except InputError as error:
        parser.error(str(error))
