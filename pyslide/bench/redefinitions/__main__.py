"""Internal. `python -m pyslide.bench.redefinitions [GROUP [MODEL DATA...]]`; see docs/redefinitions.md."""

import math
import resource
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from pyslide.driver import process
from pyslide.driver.libraries import minizinc_command
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.paths import library_path

_HERE = Path(__file__).parent
_SOLVERS = (("gecode",), ("chuffed",), ("chuffed", "-f"))
_LIMIT_SECONDS = 5

Workloads = dict[str, list[str]]


def _roster(rule: str, hard_days: int) -> Workloads:
    model = str(_HERE / "roster.mzn")
    return {
        f"{rule}, hard": [model, "-D", f'rule="{rule}"; nurses=4; days={hard_days}; hard=true'],
        f"{rule}, large": [model, "-D", f'rule="{rule}"; nurses=30; days=56; hard=false'],
    }


def _matrix(name: str, top: int, rows: int, columns: int, distance: int) -> Workloads:
    start = [str(_HERE / "ordered_rows.mzn"), "-D", f"top={top}; distance={distance}", "-D"]
    return {
        f"{name}, hard": [*start, f"rows={rows}; columns={columns}; hard=true"],
        f"{name}, large": [*start, "rows=40; columns=40; hard=false"],
    }


_NFAS = _roster("nfa", 14) | _roster("nfa_apart", 14)
_SUMS = _roster("at_most", 10) | _roster("between", 10) | _roster("hours", 9)

# The files of each group within the library, and the runs that time them.
GROUPS: dict[str, tuple[str, Workloads]] = {
    "regular_set": ("fzn_regular_set.mzn", _roster("from_one", 13) | _roster("from_zero", 13)),
    "regular_nfa": ("fzn_regular_nfa*.mzn", _NFAS),
    "cost_regular": ("fzn_cost_regular.mzn", _roster("cost", 11)),
    "sliding_sum": ("fzn_sliding_sum.mzn", _SUMS),
    "opt-in-regular": ("redefinitions/fzn_regular.mzn", _roster("regular", 13)),
    "opt-in-regular_nfa": ("redefinitions/fzn_regular_nfa*.mzn", _NFAS),
    "opt-in-sliding_sum": ("redefinitions/fzn_sliding_sum.mzn", _SUMS),
    "opt-in-lex": ("redefinitions/fzn_lex_*.mzn", _matrix("bool", 1, 12, 10, 6) | _matrix("int", 2, 7, 5, 4)),
}


def cpu_seconds(
    toolchain: Toolchain, solver: Sequence[str], files: Sequence[Path], run: Sequence[str]
) -> float:
    """To compile and solve, with `files` ahead of every library. Infinite if the run was cut off."""
    with tempfile.TemporaryDirectory() as first:
        for file in files:
            shutil.copy(file, first)
        usual = minizinc_command(toolchain, solver[0])
        if "-G" in usual:
            usual[usual.index("-G")] = "-I"
        else:
            usual[-2:-2] = ["-I", str(toolchain.solver(solver[0]).library)]
        # The limit is on each process's CPU time, so a busy machine does not change the result.
        limited = ["/bin/sh", "-c", f'ulimit -t {_LIMIT_SECONDS}; exec "$@"', "sh"]
        before = _children_seconds()
        finished = process.run([*limited, *usual, "-G", first, *solver[1:], *run], timeout=3600)
        seconds = _children_seconds() - before
    if finished.returncode != 0 and seconds < _LIMIT_SECONDS * 0.9:
        raise SystemExit(finished.stdout + finished.stderr)
    return seconds if finished.returncode == 0 else math.inf


def _cell(
    toolchain: Toolchain, solver: Sequence[str], sides: Sequence[list[Path]], run: Sequence[str]
) -> str:
    times = [cpu_seconds(toolchain, solver, files, run) for files in sides]
    return " / ".join(f">{_LIMIT_SECONDS}" if math.isinf(seconds) else f"{seconds:.2f}" for seconds in times)


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main(arguments: Sequence[str]) -> None:
    if arguments and arguments[0] not in GROUPS:
        raise SystemExit(f"the groups are {', '.join(GROUPS)}")
    toolchain = find_toolchain()
    for group in arguments[:1] or GROUPS:
        pattern, workloads = GROUPS[group]
        ours = [file for file in library_path().glob(pattern) if not file.stem.endswith("_reif")]
        standard = [toolchain.share_folder / "std" / file.name for file in ours]
        if own_run := list(arguments[1:]):
            workloads = {Path(own_run[-1]).stem: own_run}
        for name, run in workloads.items():
            cells = [_cell(toolchain, solver, [standard, ours], run) for solver in _SOLVERS]
            print(f"| `{group}` | {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
