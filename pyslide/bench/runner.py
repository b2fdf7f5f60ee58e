"""Internal. One benchmark run: measured, and verified."""

import contextlib
import hashlib
import re
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import slidegen
from pyslide import Result, Status, files
from pyslide.bench.cp_sat import launch
from pyslide.bench.families import FAMILIES
from pyslide.bench.family import Family, Instance
from pyslide.bench.machine import this_machine
from pyslide.bench.results import LARGEST_FIGURE, Record
from pyslide.bench.solvers import SOLVERS, tools_of
from pyslide.bench.usage import meter, read_usage
from pyslide.driver import compiler, process
from pyslide.driver.libraries import minizinc_command
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import PyslideError, ToolError
from pyslide.formats.dzn import to_dzn
from pyslide.paths import library_path

# Other load only ever adds time, and to a short run it can add more than the targets allow.
TRIES = 3
SHORT_SECONDS = 2
_OWN_CODE = {"slide-cg": "cg", "cp-sat": "bench/cp_sat"}


@dataclass(frozen=True)
class Run:
    """Names no file, so that it can run on another machine."""

    family: str
    instance: Instance
    encoding: str
    solver: str
    time_limit: float

    @property
    def key(self) -> tuple[str, ...]:
        return self.family, self.instance.group, self.instance.name, self.encoding, self.solver

    def fingerprint(self, toolchain: Toolchain) -> str:
        family = FAMILIES[self.family]
        encoding = family.encoding(self.encoding)
        folders = [family.folder]
        if encoding.role != "baseline":
            folders += [library_path(), *([Path(slidegen.__file__).parent] if encoding.rules else [])]
        if package := _OWN_CODE.get(self.solver):
            folders.append(Path(__file__).parent.parent / package)
        data = to_dzn(encoding.model_data(self.instance.data))
        rules = encoding.rules(self.instance.data) if encoding.rules else ""
        parts = (float(self.time_limit), TRIES, toolchain.version, data, rules, *map(_digest, folders))
        return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Outcome:
    record: Record
    picture: str | None = None


@dataclass(frozen=True)
class _Metered(Toolchain):
    meter: tuple[str, ...] = ()

    def command(self, solver: str) -> list[str]:
        return [*self.meter, *super().command(solver)]


def perform_best(task: Run, minizinc: str | None = None) -> Outcome:
    # The targets of these solvers are limits on one run, and not close ratios.
    if SOLVERS[task.solver].takes_all_cores:
        return perform(task, minizinc)
    return best_try(lambda: perform(task, minizinc))


def best_try(attempt: Callable[[], Outcome]) -> Outcome:
    """Repeats a short run, if all its tries fit the time limit. A fault in any try is the outcome."""
    tries = [attempt()]
    first = tries[0].record
    if first.decided and first.seconds < min(SHORT_SECONDS, first.time_limit / TRIES):
        tries += [attempt() for _ in range(TRIES - 1)]
    return min(tries, key=lambda one: (not one.record.faulty, one.record.charged_seconds))


def perform(task: Run, minizinc: str | None = None) -> Outcome:
    toolchain = _toolchain(minizinc)
    family = FAMILIES[task.family]
    record = Record(
        family=task.family,
        group=task.instance.group,
        instance=task.instance.name,
        encoding=task.encoding,
        role=family.encoding(task.encoding).role,
        solver=task.solver,
        time_limit=task.time_limit,
        fingerprint=task.fingerprint(toolchain),
        machine=this_machine(),
        tools=tools_of(task.solver, toolchain),
        status="timeout",
        seconds=task.time_limit,
        best_known=task.instance.best_known,
    )
    with tempfile.TemporaryDirectory(prefix="pyslide-bench-") as scratch:
        usage = Path(scratch, "usage")
        words = meter(usage, task.time_limit, sum_memory=family.compares_solvers)
        try:
            result = _solve(task, Path(scratch), toolchain, words)
        except PyslideError as error:
            return Outcome(replace(record, status="error", message=str(error)))
        with contextlib.suppress(FileNotFoundError):  # A run that had to be killed leaves no figures.
            wall, cpu, megabytes = read_usage(usage)
            record = replace(record, seconds=wall, cpu_seconds=cpu, peak_megabytes=megabytes)
    status, message = judge(family, task.instance, result)
    if status != "wrong" and record.seconds >= task.time_limit:
        status = "timeout"
    record = replace(
        record,
        status=status,
        message=message,
        compile_seconds=result.statistics.get("flatTime"),
        solve_seconds=result.statistics.get("solveTime"),
        failures=result.statistics.get("failures"),
        objective=result.objective,
        bound=_bound(result),
    )
    worth_drawing = status == "solved" or (
        task.solver == "slide-cg" and record.verified_objective is not None
    )
    if family.picture and worth_drawing and record.role == "default":
        return Outcome(record, family.picture(task.instance.data, result.solutions[-1]))
    return Outcome(record)


def _solve(task: Run, scratch: Path, toolchain: Toolchain, meter: tuple[str, ...]) -> Result:
    if SOLVERS[task.solver].minizinc_name is None:
        model = FAMILIES[task.family].encoding(task.encoding).model
        return launch.solve(model, task.instance.data, task.time_limit, scratch, meter)
    metered = _Metered(toolchain.executable, toolchain.version, meter=meter)
    job = job_for(task, scratch, toolchain)
    return run(metered, job) if FAMILIES[task.family].faults else _compile(metered, job, scratch)


def _compile(toolchain: Toolchain, job: Job, scratch: Path) -> Result:
    """The result has a `flatTime`, unless the meter stopped the compiler."""
    command = [
        *minizinc_command(toolchain, job.solver, job.library, job.include),
        "--compile",
        "--statistics",
    ]
    command += map(str, ("--fzn", scratch / "flat.fzn", "--ozn", scratch / "flat.ozn", job.model, *job.data))
    finished = compiler.run(command, timeout=job.time_limit)
    if finished.returncode != 0 and not finished.timed_out:
        raise ToolError(finished.stderr.strip())
    found = re.search(r"flatTime=(\S+)", finished.stdout)
    warnings = re.findall(r"Warning: *(.*)", finished.stderr)
    return Result(
        Status.UNKNOWN, statistics={"flatTime": float(found[1])} if found else {}, warnings=warnings
    )


def _bound(result: Result) -> float | None:
    if result.status is Status.OPTIMAL_SOLUTION:
        return result.objective
    bound = result.statistics.get("objectiveBound")
    return bound if isinstance(bound, int | float) and abs(bound) < LARGEST_FIGURE else None


def judge(family: Family, instance: Instance, result: Result) -> tuple[str, str]:
    """The status of a record, and its message."""
    if family.faults is None:
        return ("compiled" if "flatTime" in result.statistics else "timeout"), _first(result.warnings)
    for solution in result.solutions:
        if fault := _first(family.faults(instance.data, {**solution, "objective": result.objective})):
            return "wrong", fault
    if result.status is Status.UNSATISFIABLE:
        return ("wrong", "a solution is known") if instance.satisfiable else ("unsatisfiable", "")
    if result.solutions and instance.satisfiable is False:
        return "wrong", "it is known to have no solution"
    bound = _bound(result)
    for known in (instance.best_known, result.objective):
        if bound is not None and known is not None and bound > known:
            return "wrong", f"it claims that nothing is below {bound:g}, but {known:g} is known"
    finished = result.status is Status.OPTIMAL_SOLUTION or (result.solutions and result.objective is None)
    return ("solved" if finished else "timeout"), _first(result.warnings)


def job_for(task: Run, scratch: Path, toolchain: Toolchain) -> Job:
    family = FAMILIES[task.family]
    encoding = family.encoding(task.encoding)
    files.write_text(scratch / "data.dzn", to_dzn(encoding.model_data(task.instance.data)))
    data = [scratch / "data.dzn"]
    if encoding.posting:
        data.append(scratch / "posting.mzn")
        files.write_text(data[-1], encoding.posting(task.instance.data))
    include = []
    if encoding.rules:
        include.append(scratch / "generated")
        for name, text in _generated(encoding.rules(task.instance.data), toolchain.executable).items():
            files.write_text(include[0] / name, text)
    solver = SOLVERS[task.solver]
    return Job(
        family.folder / encoding.model,
        data,
        solver=solver.minizinc_name or task.solver,
        library="stock" if encoding.role == "baseline" else "default",
        time_limit=solver.told_limit(task.time_limit),
        include=include,
        free_search=solver.free_search,
        seed=1,
    )


@cache
def _generated(rules: str, minizinc: Path) -> dict[Path, str]:
    with tempfile.TemporaryDirectory(prefix="pyslide-bench-") as scratch:
        source, folder = Path(scratch, "rules.toml"), Path(scratch, "generated")
        files.write_text(source, rules)
        command = [sys.executable, "-m", "pyslide", "generate", source, "-o", folder, "--minizinc", minizinc]
        finished = process.run(list(map(str, command)))
        if finished.returncode != 0:
            raise ToolError(finished.stderr.strip())
        return {path.relative_to(folder): path.read_text(encoding="utf-8") for path in folder.rglob("*.mzn")}


@cache
def _toolchain(minizinc: str | None) -> Toolchain:
    return find_toolchain(minizinc)


@cache
def _digest(folder: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _first(messages: Iterable[str]) -> str:
    return next(iter(messages), "")
