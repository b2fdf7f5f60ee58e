"""Internal. The tables of a family that sets solvers side by side, and where slide-cg loses in it."""

import math
from collections.abc import Iterator

from pyslide.bench.comparison import grouped, solved
from pyslide.bench.markdown import mean, table
from pyslide.bench.results import Record

Trial = tuple[str, str, float]
"""A group, an instance and a time limit."""

LEGEND = (
    "A cell has the objective of the best verified roster, so less is better. A star marks a proof of "
    "optimality, with its time. The gap to the best known, the bound and the memory are those of slide-cg."
)


def is_headline(record: Record) -> bool:
    return (record.solver, record.role) == ("slide-cg", "default")


def trial_of(record: Record) -> Trial:
    return record.group, record.instance, record.time_limit


def by_trial(records: list[Record], solver: str, encoding: str | None = None) -> dict[Trial, Record]:
    """One contender's runs. Of several models on one solver, the first stands for it unless one is named."""
    own = [record for record in records if record.solver == solver]
    return {trial_of(record): record for record in own if record.encoding == (encoding or own[0].encoding)}


def quality(record: Record) -> float:
    """Less is better, and having no answer is worst."""
    if record.verified_objective is not None:
        return record.verified_objective
    return -math.inf if record.decided else math.inf


def contenders(records: list[Record]) -> dict[str, list[Record]]:
    """The runs of each solver. Its model is named too if it has several."""
    models = grouped(records, lambda record: (record.solver, record.encoding))
    solvers = [solver for solver, _ in models]
    return {
        solver if solvers.count(solver) == 1 else f"{solver}, {encoding}": runs
        for (solver, encoding), runs in models.items()
    }


def summary_table(records: list[Record]) -> str:
    return _counts(records) if records[0].family == "nsplib" else _objectives(records)


def _objectives(records: list[Record]) -> str:
    columns = {name: {trial_of(run): run for run in runs} for name, runs in contenders(records).items()}
    has_best = any(record.best_known is not None for record in records)
    rows = []
    for trial, runs in grouped(records, trial_of).items():
        ours = ((run.gap, run.bound, run.peak_megabytes) for run in runs if is_headline(run))
        gap, bound, megabytes = next(ours, (None, None, None))
        cells = [_outcome(column[trial]) if trial in column else "" for column in columns.values()]
        if has_best:
            cells = [_number(runs[0].best_known), *cells, percent(gap)]
        cells += [_number(bound), _number(megabytes)]
        rows.append((label(runs[0]), f"{trial[2]:g} s", *cells))
    header = ["best known", *columns, "gap"] if has_best else list(columns)
    return table(("instance", "limit", *header, "bound", "peak MB"), rows, 1)


def _counts(records: list[Record]) -> str:
    rows = []
    for (group, limit), in_group in grouped(
        records, lambda record: (record.group, record.time_limit)
    ).items():
        for name, runs in contenders(in_group).items():
            refuted = sum(run.status == "unsatisfiable" for run in runs)
            counts = len(runs), solved(runs) - refuted, refuted, len(runs) - solved(runs)
            seconds = [run.charged_seconds for run in runs]
            memory = _number(max(run.peak_megabytes or 0 for run in runs))
            rows.append(
                (
                    f"{group}, {limit:g} s",
                    name,
                    *map(str, counts),
                    mean(seconds, 1),
                    f"{max(seconds):.1f}",
                    memory,
                )
            )
    header = ("run", "solved", "refuted", "undecided", "mean s", "longest s", "peak MB")
    return table(("wards, limit", "solver", *header), rows, 2)


def detail_table(records: list[Record]) -> str:
    rows = [
        (
            f"{run.group}/{run.instance}",
            run.solver,
            run.encoding,
            run.status,
            _number(run.objective),
            _number(run.bound),
            percent(run.gap),
            *(mean([seconds], 1) for seconds in (run.seconds, run.compile_seconds, run.cpu_seconds)),
            _number(run.peak_megabytes),
        )
        for runs in grouped(records, trial_of).values()
        for run in runs
    ]
    header = ("objective", "bound", "gap", "time", "compile", "CPU time", "peak MB")
    return table(("instance", "solver", "model", "status", *header), rows, 4)


def losses(records: list[Record]) -> Iterator[str]:
    """Where another solver finds a better roster than slide-cg, or decides an instance sooner."""
    ours = {trial_of(record): record for record in records if is_headline(record)}
    for name, runs in contenders(records).items():
        pairs = [
            (ours[trial_of(run)], run) for run in runs if run.solver != "slide-cg" and trial_of(run) in ours
        ]
        better = [run for own, run in pairs if quality(run) < quality(own)]
        sooner = [
            run
            for own, run in pairs
            if run not in better and run.decided and run.seconds < own.charged_seconds
        ]
        for found, how in ((better, "has a better answer"), (sooner, "finishes sooner")):
            if found:
                names = f" ({', '.join(map(label, found))})" if len(found) <= 5 else ""
                yield f"{name} {how} than slide-cg on {len(found)} of {len(pairs)}{names}"


def label(record: Record) -> str:
    """The group is left out where it only stands for a time limit."""
    shown = record.group not in ("minute", "ten-minutes", "own")
    return f"{record.group}/{record.instance}" if shown else record.instance


def percent(share: float | None) -> str:
    return "-" if share is None else f"{share:.2%}"


def _outcome(record: Record) -> str:
    if record.status == "solved":
        return f"{_number(record.objective)}* in {record.seconds:.1f} s"
    if record.status == "timeout":
        return "none" if record.objective is None else _number(record.objective)
    return record.status


def _number(value: float | None) -> str:
    return mean([value], 0)
