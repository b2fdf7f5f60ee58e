"""Internal. The benchmark's report in Markdown: targets, then tables in the form of the paper's."""

from collections.abc import Iterable, Iterator
from statistics import fmean

from pyslide.bench import comparison
from pyslide.bench.comparison import grouped, side_by_side, solved, total_seconds
from pyslide.bench.families import FAMILIES
from pyslide.bench.family import SOLVERS
from pyslide.bench.markdown import plain, table
from pyslide.bench.results import Record
from pyslide.bench.targets import verdicts

_LEGEND = (
    "Times are in seconds and include compiling. Total charges an unsolved run its time limit. Other figures "
    "are means: ¹ over the instances that every encoding solved, ² over those that this encoding solved. "
    "Ours are marked ●."
)


def in_order(records: Iterable[Record]) -> list[Record]:
    """The same order, whichever run finished first."""
    encodings = [(family.name, one.name) for family in FAMILIES.values() for one in family.encodings]
    rank = {name: index for index, name in enumerate([*FAMILIES, *SOLVERS, *encodings])}

    def position(record: Record) -> tuple[object, ...]:
        family, solver, encoding = (
            rank.get(name, len(rank))
            for name in (record.family, record.solver, (record.family, record.encoding))
        )
        return family, solver, record.group, encoding, len(record.instance), record.instance

    return sorted(records, key=position)


def report(records: list[Record], machine: str) -> str:
    tools = "; ".join(dict.fromkeys(record.tools for record in records))
    parts = ["## Results", plain(f"{len(records):,} runs on {machine}. {tools}.")]
    if faults := comparison.faults(records):
        parts += ["### Faults", "\n".join(f"- {plain(fault)}" for fault in faults)]
    parts += [*_targets(records), "### Tables", _LEGEND]
    for family, runs in grouped(records, lambda record: record.family).items():
        parts += [
            f"#### {plain(family)}",
            _scaling_table(runs) if family == "scaling" else _paper_table(runs),
        ]
    return "\n\n".join(parts) + "\n"


def _targets(records: list[Record]) -> Iterator[str]:
    found = verdicts(records)
    if found:
        yield "### Targets"
    for target in dict.fromkeys(verdict.target for verdict in found):
        rows = [(*one[1:-1], "met" if one.met else "missed") for one in found if one.target == target]
        yield f"**{target}**"
        yield table(("family", "solver", "encoding", "measured", "target"), rows, 5)


def _paper_table(records: list[Record]) -> str:
    rows = []
    for (solver, group), runs in grouped(records, lambda record: (record.solver, record.group)).items():
        compared = side_by_side(runs)
        unsolved = {run.instance for own in compared.values() for run in own if not run.decided}
        for index, (encoding, own) in enumerate(compared.items()):
            if not own:
                continue
            limits = " or ".join(dict.fromkeys(f"{run.time_limit:g}" for run in own))
            by_all = [run for run in own if run.instance not in unsolved]
            by_this = [run for run in own if run.decided]
            rows.append(
                (
                    f"{solver}, {group}, {limits} s" if index == 0 else "",
                    encoding if own[0].role == "baseline" else f"{encoding} ●",
                    f"{solved(own)}/{len(own)}",
                    _mean((run.failures for run in by_all), 0),
                    _mean((run.seconds for run in by_all), 2),
                    _mean((run.failures for run in by_this), 0),
                    _mean((run.seconds for run in by_this), 2),
                    f"{total_seconds(own):.1f}",
                    _mean((run.compile_seconds for run in own), 2),
                    _mean((run.peak_megabytes for run in own), 0),
                )
            )
    if not rows:
        return "No instance was run by every encoding under one time limit."
    header = ("solved", "fails¹", "time¹", "fails²", "time²", "total", "compile", "peak MB")
    return table(("solver, instances, limit", "encoding", *header), rows, 2)


def _scaling_table(records: list[Record]) -> str:
    horizons = sorted({record.instance for record in records}, key=lambda name: (len(name), name))
    rows = []
    for (solver, encoding), runs in grouped(records, lambda record: (record.solver, record.encoding)).items():
        at = [[run for run in runs if run.instance == horizon and run.decided] for horizon in horizons]
        times = [_mean((run.compile_seconds for run in found), 2) for found in at]
        memory = [_mean((run.peak_megabytes for run in found), 0) for found in at]
        rows.append((solver, encoding if runs[0].role == "baseline" else f"{encoding} ●", *times, *memory))
    header = [f"{figure} at {plain(horizon)}" for figure in ("compile", "peak MB") for horizon in horizons]
    return table(("solver", "constraint", *header), rows, 2)


def _mean(values: Iterable[float | None], decimals: int) -> str:
    known = [value for value in values if value is not None]
    return f"{fmean(known):,.{decimals}f}" if known else "-"
