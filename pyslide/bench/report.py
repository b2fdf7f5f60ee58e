"""Internal. The benchmark's report in Markdown: targets, then tables in the form of the paper's."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from pyslide.bench import comparison, solver_comparison
from pyslide.bench.cactus import cactus_plot
from pyslide.bench.comparison import (
    compares_encodings,
    compares_solvers,
    grouped,
    side_by_side,
    solved,
    total_seconds,
)
from pyslide.bench.families import FAMILIES
from pyslide.bench.gaps import gap_plot
from pyslide.bench.markdown import mean, plain, table
from pyslide.bench.paper import SETTING, cars_beside_the_paper, nurses_beside_the_paper
from pyslide.bench.results import Record
from pyslide.bench.solvers import SOLVERS
from pyslide.bench.targets import verdicts


class Plot(NamedTuple):
    file: str
    caption: str
    draw: Callable[[list[Record]], str | None]

    @property
    def link(self) -> str:
        return f"![{self.caption}]({self.file})"


PLOTS = (
    Plot("gaps.svg", "The gap of each solver to the best known roster", gap_plot),
    Plot("cactus.svg", "Instances solved within a given time", cactus_plot),
)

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


def report(records: list[Record]) -> str:
    parts = ["## Results", provenance(records)]
    if faults := comparison.faults(records):
        parts += ["### Faults", "\n".join(f"- {plain(fault)}" for fault in faults)]
    by_solver = grouped(filter(compares_solvers, records), lambda record: record.family)
    if by_solver:
        parts += ["### Solvers side by side", solver_comparison.LEGEND]
    for family, runs in by_solver.items():
        parts += [f"#### {family}", solver_comparison.summary_table(runs)]
        parts += [f"{plain(loss)}." for loss in solver_comparison.losses(runs)]
    parts += [*_targets(records), *_losses(records)]
    if papers := [*nurses_beside_the_paper(records), *cars_beside_the_paper(records)]:
        parts += ["### Beside the paper", SETTING, *papers]
    if plots := [plot.link for plot in PLOTS if plot.draw(records)]:
        parts += ["### Plots", *plots]
    parts += ["### Tables", *([] if all(map(compares_solvers, records)) else [_LEGEND])]
    for family, runs in grouped(records, lambda record: record.family).items():
        tabulate = solver_comparison.detail_table if family in by_solver else _search_table
        parts += [f"#### {plain(family)}", scaling_table(runs) if family == "scaling" else tabulate(runs)]
    return "\n\n".join(parts) + "\n"


def provenance(records: list[Record]) -> str:
    machines = "; ".join(dict.fromkeys(record.machine for record in records))
    tools = ", ".join(dict.fromkeys(tool for record in records for tool in record.tools.split(", ")))
    return plain(f"{len(records):,} runs on {machines}, with {tools}.")


def _targets(records: list[Record]) -> Iterator[str]:
    found = verdicts(records)
    if found:
        yield "### Targets"
        yield f"{sum(verdict.met for verdict in found)} of {len(found)} are met."
    if rows := [(one.family, one.target, one.measured, one.outcome) for one in found if not one.solver]:
        yield table(("family", "target", "measured", "outcome"), rows, 4)
    for target, same in grouped((one for one in found if one.solver), lambda one: one.target).items():
        yield f"**{target}**"
        yield table(
            ("family", "solver", "encoding", "measured", "target"),
            [(*one[1:-1], one.outcome) for one in same],
            5,
        )


def _losses(records: list[Record]) -> Iterator[str]:
    rows = []
    searched = filter(compares_encodings, records)
    for (family, solver), runs in grouped(searched, lambda record: (record.family, record.solver)).items():
        for encoding in comparison.defaults(runs):
            ours, rivals = comparison.against_baselines(runs, encoding)
            for best in _ahead_of(ours, rivals):
                pairs = (f"{one} / {other}" for one, other in zip(_costs(ours), _costs(best), strict=True))
                rows.append((family, solver, f"{encoding} / {best[0].encoding}", *pairs))
    if rows:
        yield "### Where we lose"
        yield "Each case where a baseline takes less time or solves more, as ours / its."
        header = ("solved", "mean compile", "mean load and search", "fails a second")
        yield table(("family", "solver", "encodings", *header), rows, 3)


def _ahead_of(ours: list[Record], rivals: list[list[Record]]) -> Iterator[list[Record]]:
    if rivals:
        fastest, most = comparison.best_of(rivals)
        faster = total_seconds(fastest) < total_seconds(ours)
        if faster:
            yield fastest
        if solved(most) > solved(ours) and not (faster and most is fastest):
            yield most


def _costs(runs: list[Record]) -> tuple[str, ...]:
    # A run that was stopped before it reported on compiling spent all its time there.
    compiling = [run.charged_seconds if run.compile_seconds is None else run.compile_seconds for run in runs]
    rest = (max(0, run.charged_seconds - spent) for run, spent in zip(runs, compiling, strict=True))
    # A very short search says nothing of its pace.
    counted = [(run.failures or 0, spent) for run in runs if (spent := run.solve_seconds or 0) >= 0.2]
    rate = sum(fails for fails, _ in counted) / sum(seconds for _, seconds in counted) if counted else None
    return str(solved(runs)), mean(compiling, 2), mean(rest, 2), mean([rate], 0)


def _search_table(records: list[Record]) -> str:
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
                    mean((run.failures for run in by_all), 0),
                    mean((run.seconds for run in by_all), 2),
                    mean((run.failures for run in by_this), 0),
                    mean((run.seconds for run in by_this), 2),
                    f"{total_seconds(own):.1f}",
                    mean((run.compile_seconds for run in own), 2),
                    mean((run.solve_seconds for run in own), 2),
                    mean((run.peak_megabytes for run in own), 0),
                )
            )
    if not rows:
        return "No instance was run by every encoding under one time limit."
    header = ("solved", "fails¹", "time¹", "fails²", "time²", "total", "compile", "search", "peak MB")
    return table(("solver, instances, limit", "encoding", *header), rows, 2)


def scaling_table(records: list[Record]) -> str:
    horizons = sorted({record.instance for record in records}, key=lambda name: (len(name), name))
    rows = []
    for (solver, encoding), runs in grouped(records, lambda record: (record.solver, record.encoding)).items():
        at = [[run for run in runs if run.instance == horizon and run.decided] for horizon in horizons]
        times = [mean((run.compile_seconds for run in found), 2) for found in at]
        memory = [mean((run.peak_megabytes for run in found), 0) for found in at]
        rows.append((solver, encoding if runs[0].role == "baseline" else f"{encoding} ●", *times, *memory))
    header = [f"{figure} at {plain(horizon)}" for figure in ("compile", "peak MB") for horizon in horizons]
    return table(("solver", "constraint", *header), rows, 2)
