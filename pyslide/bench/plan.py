"""Internal. Which runs make up the benchmark: the time limits and the samples."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from pyslide.bench.families import FAMILIES
from pyslide.bench.family import Encoding, Instance, MissingDataError
from pyslide.bench.runner import Run
from pyslide.bench.solvers import CP_SOLVERS, SOLVERS, tools_of
from pyslide.driver.toolchain import Toolchain, dotted
from pyslide.errors import InputError, ToolError

ALL = 1_000_000


class Row(NamedTuple):
    family: str
    groups: str
    solvers: str
    sample: int
    """How many instances of each group, evenly spread."""
    seconds: float
    quick_sample: int
    quick_seconds: float
    encodings: str = ""
    """Empty for all of them."""
    on_request: bool = False
    """Runs only where the user names instances."""


_EVERY = " ".join(CP_SOLVERS)
_PEERS = "slide-cg cp-sat highs chuffed-free"
_MAIN = "predicates booleans"
_STRONGEST = "logic regular regular-fused slide-combined fused"

# Where two rows ask for the same group, solver and encoding, the first sets the sample and the limit.
# fmt: off
PLAN = (
    #   family                groups           solvers           sample  s  quick  s  encodings
    Row("shift-scheduling",   "minute",        _PEERS,              ALL, 60,    1, 3, _MAIN),
    Row("shift-scheduling",   "minute",        "slide-cg",          ALL, 60,    0, 0, "rules"),
    Row("shift-scheduling",   "ten-minutes",   "slide-cg",          ALL, 600,   0, 0, _MAIN, True),
    Row("shift-scheduling",   "own",           _PEERS,              ALL, 10,    1, 3, _MAIN),
    Row("inrc2",              "n005*",         _PEERS,              ALL, 60,    1, 2, _MAIN),
    Row("inrc2",              "n005*",         "slide-cg",          ALL, 60,    0, 0, "rules"),
    Row("inrc2",              "own",           _PEERS,              ALL, 10,    1, 2, _MAIN),
    Row("inrc2",              "n0[1-9]*",      _PEERS,              ALL, 300,   0, 0, _MAIN),
    Row("nsplib",             "*",             _PEERS,              ALL, 10,    1, 2),
    Row("contract-ward",      "12-nurses",     _PEERS,              ALL, 30,    1, 2),
    Row("contract-ward",      "*",             _PEERS,              ALL, 30,    0, 0),
    Row("nurse",              "N60-lex",       "gecode",              6,  6,    1, 3),
    Row("nurse",              "N60-*",         "gecode",             12,  6,    1, 3),
    Row("nurse",              "*-lex",         "gecode",              6,  5,    1, 2),
    Row("nurse",              "*",             "gecode",             12,  5,    1, 2),
    Row("nurse",              "*-lex",         "chuffed",             8, 10,    1, 4, _STRONGEST),
    Row("nurse",              "*-random",      "chuffed",             4, 10,    0, 0, _STRONGEST),
    Row("nurse",              "*-scattered",   "chuffed",             8, 10,    0, 0, _STRONGEST),
    Row("nurse",              "*-lex",         "chuffed-free",       20, 10,    1, 4, _STRONGEST),
    Row("car-sequencing",     "200-cars",      "gecode chuffed",    ALL, 10,    0, 0, "slide-among"),
    Row("car-sequencing",     "200-cars",      _EVERY,                4, 10,    1, 4),
    Row("car-sequencing",     "*",             _EVERY,                3,  3,    1, 1),
    Row("rotating-workforce", "*",             _EVERY,               10,  6,    1, 3),
    Row("block-design",       "*",             "gecode chuffed",      4,  5,    1, 3),
    Row("changeovers",        "*",             _EVERY,               12,  6,    1, 2),
    Row("soft-roster",        "*",             _EVERY,                8,  6,    1, 2),
    Row("wide-windows",       "*",             "gecode chuffed",      2,  3,    1, 1),
    Row("scaling",            "*",             "gecode chuffed",      2, 15,    0, 0),
    Row("scaling",            "*",             "gecode",              0,  0,    2, 9),
)
# fmt: on


@dataclass(frozen=True)
class Selection:
    """What the user narrowed or changed. An empty filter keeps the plan's choice."""

    families: Sequence[str] = ()
    encodings: Sequence[str] = ()
    solvers: Sequence[str] = ()
    instances: Sequence[str] = ()
    sample: int | None = None
    time_limit: float | None = None
    quick: bool = False


def planned_runs(
    selection: Selection,
    public: Path | None,
    toolchain: Toolchain,
    note: Callable[[str], None] = lambda _: None,
) -> list[Run]:
    """`note` is told of each family and solver that has to be left out."""
    families = selection.families or list(FAMILIES)
    known = {encoding.name: None for name in families for encoding in FAMILIES[name].encodings}
    for name in selection.encodings:
        if name not in known:
            raise InputError(f"there is no encoding {name!r}; choose from {', '.join(known)}")
    instances = {}
    for name in families:
        try:
            instances[name] = FAMILIES[name].instances(public)
        except MissingDataError as error:
            # A folder with only the instances that the encodings need is still enough for those.
            if selection.families or not FAMILIES[name].compares_solvers:
                raise
            note(f"Leaving out {name}: {error}.")
    everything = [instance for found in instances.values() for instance in found]
    for pattern in selection.instances:
        if not any(_matches(instance, [pattern]) for instance in everything):
            groups = ", ".join(dict.fromkeys(instance.group for instance in everything))
            raise InputError(f"no instance matches {pattern!r}; they are named GROUP/NAME, in {groups}")

    def batches(rows: Iterable[Row]) -> Iterator[list[Run]]:
        return (list(_runs_of(row, instances[row.family], selection, toolchain)) for row in rows)

    rows = [row for row in PLAN if row.family in instances]
    runs = _first_come(batches(rows))
    # A solver that the user names also runs on the groups where the plan leaves it out.
    covered = {(run.family, run.instance.group, run.solver) for run in runs}
    widened = _first_come(batches(row._replace(solvers=" ".join(selection.solvers)) for row in rows))
    runs += [run for run in widened if (run.family, run.instance.group, run.solver) not in covered]
    # OR-Tools and HiGHS are optional, and slide-cg needs a recent MiniZinc.
    for solver in sorted({run.solver for run in runs} - {*CP_SOLVERS, *selection.solvers}):
        try:
            tools_of(solver, toolchain)
        except ToolError as error:
            runs = [run for run in runs if run.solver != solver]
            note(f"Leaving out {solver}: {error}.")
    if not runs:
        raise InputError(
            f"the plan has no run that passes these filters on MiniZinc {dotted(toolchain.version)}"
        )
    return runs


def _first_come(batches: Iterable[list[Run]]) -> list[Run]:
    owners: dict[tuple[str, ...], int] = {}
    return [
        run
        for index, batch in enumerate(batches)
        for run in batch
        if owners.setdefault((run.family, run.instance.group, run.solver, run.encoding), index) == index
    ]


def _runs_of(
    row: Row, instances: list[Instance], selection: Selection, toolchain: Toolchain
) -> Iterator[Run]:
    sample, seconds = (row.quick_sample, row.quick_seconds) if selection.quick else (row.sample, row.seconds)
    if sample == 0 or (row.on_request and not selection.instances):
        return
    chosen = [
        instance
        for instance in instances
        if fnmatchcase(instance.group, row.groups) and _matches(instance, selection.instances or ["*"])
    ]
    names = selection.encodings or row.encodings.split()
    encodings = [one for one in FAMILIES[row.family].encodings if not names or one.name in names]
    solvers = [solver for solver in row.solvers.split() if solver in (selection.solvers or SOLVERS)]
    # The encodings of one instance run side by side, so that they meet the same load.
    for instance in _spread(chosen, selection.sample or (ALL if selection.instances else sample)):
        for solver in solvers:
            for encoding in encodings:
                if can_run(encoding, solver, toolchain):
                    yield Run(row.family, instance, encoding.name, solver, selection.time_limit or seconds)


def can_run(encoding: Encoding, solver: str, toolchain: Toolchain) -> bool:
    return toolchain.version >= encoding.since and solver in encoding.solvers


def _matches(instance: Instance, patterns: Iterable[str]) -> bool:
    return any(
        fnmatchcase(text, pattern) for pattern in patterns for text in (instance.label, instance.group)
    )


def _spread(instances: list[Instance], sample: int) -> Iterator[Instance]:
    for group in dict.fromkeys(instance.group for instance in instances):
        members = [instance for instance in instances if instance.group == group]
        count = min(sample, len(members))
        yield from (members[(2 * index + 1) * len(members) // (2 * count)] for index in range(count))
