"""Internal. One run of MiniZinc, from the user's files to a result or an error."""

import math
import signal
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.driver import compiler, diagnosis, process
from pyslide.driver.crashes import failed_while_loading
from pyslide.driver.diagnosis import Message
from pyslide.driver.inputs import Data, Inputs, prepare
from pyslide.driver.libraries import Library, minizinc_command
from pyslide.driver.package import Status
from pyslide.driver.result import Result
from pyslide.driver.stream import Stream, printed_values, values_of
from pyslide.driver.toolchain import Solver, Toolchain
from pyslide.errors import InputError, SolverError

# MiniZinc looks at the clock only between some steps of compiling, so past this we stop it ourselves.
_GRACE_SECONDS = 1.0
# MiniZinc reads milliseconds and seeds as 32-bit integers, and adds a second to the former.
_LARGEST_NUMBER = 2**31 - 1
_LONGEST_MILLISECONDS = _LARGEST_NUMBER - 10_000


@dataclass(frozen=True)
class Job:
    model: Path
    data: Sequence[Data] = ()
    solver: str = "gecode"
    library: Library = "default"
    all_solutions: bool = False
    time_limit: float | None = None
    include: Sequence[Path] = ()
    defines: Sequence[str] = ()
    free_search: bool = False
    seed: int | None = None
    most_solutions: int | None = None
    """Ends `all_solutions` early."""
    flags: Sequence[str] = ()
    """Further words for MiniZinc."""

    def __post_init__(self) -> None:
        limit = self.time_limit
        if limit is not None and not (isinstance(limit, int | float) and 0 < limit < math.inf):
            raise InputError(f"the time limit must be a positive number of seconds, not {limit!r}")
        if self.seed is not None and not (isinstance(self.seed, int) and 0 <= self.seed <= _LARGEST_NUMBER):
            raise InputError(f"the seed must be a whole number in 0..{_LARGEST_NUMBER}, not {self.seed!r}")


def run(
    toolchain: Toolchain,
    job: Job,
    *,
    on_solution: Callable[[Message], None] | None = None,
    on_warning: Callable[[str], None] | None = None,
    on_log: Callable[[str], None] | None = None,
) -> Result:
    """With `on_solution`, each solution's sections of text go there, and not into the result.

    `on_warning` gets each warning once: those of compiling before the search, however long that takes.
    `on_log` gets the rest of the standard error, at the end.
    """
    started = time.monotonic()
    solver = toolchain.solver(job.solver)
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        inputs = prepare(job.model, job.data, job.include, Path(scratch))
        log = Path(scratch, "stderr.txt")
        log.touch()
        warnings: dict[str, None] = {}

        def gather_warnings(ending: str = "") -> None:
            traced = "".join(stream.traces) + log.read_text(encoding="utf-8", errors="replace")
            worded = [diagnosis.warning_text(message, inputs) for message in stream.warnings]
            for text in worded + diagnosis.traced_warnings(traced + ending):
                if on_warning is not None and text not in warnings:
                    on_warning(text)
                warnings[text] = None

        stream = Stream(job.all_solutions, on_solution, on_compiled=gather_warnings)
        command = minizinc_command(toolchain, job.solver, job.library, inputs.include)
        command += _flags(job, solver, as_text=on_solution is not None)
        timeout = None
        if job.time_limit is not None:
            left = max(job.time_limit - (time.monotonic() - started), 0.001)
            timeout = left + _GRACE_SECONDS
            if left * 1000 < _LONGEST_MILLISECONDS:
                command += ["--time-limit", str(math.ceil(left * 1000))]
        try:
            finished = compiler.run([*command, *inputs.files], timeout=timeout, on_line=stream.feed, log=log)
        finally:
            gather_warnings("\n")
            while on_solution is not None and stream.found:
                on_solution(stream.found.pop())
        return _conclude(job, inputs, stream, finished, list(warnings), on_log)


def _flags(job: Job, solver: Solver, *, as_text: bool) -> list[str]:
    flags = ["--json-stream", "--statistics", *job.flags]
    if not as_text:
        flags += ["--output-mode", "json", "--output-objective"]
    if job.all_solutions:
        if not solver.accepts("-a"):
            raise InputError(f"the solver {job.solver!r} cannot list all solutions")
        flags += ["-a"] if job.most_solutions is None else ["-n", str(job.most_solutions)]
    if job.free_search and solver.accepts("-f"):
        flags.append("-f")
    if job.time_limit is not None and (solver.accepts("-i") or solver.accepts("-a")):
        # A solver that has to be stopped may get no chance to print its best solution.
        flags.append("--intermediate-solutions")
    if job.seed is not None:
        flags += ["--random-seed", str(job.seed)]
    for text in job.defines:
        flags += ["-D", text]
    return flags


def _conclude(
    job: Job,
    inputs: Inputs,
    stream: Stream,
    finished: process.Finished,
    warnings: list[str],
    on_log: Callable[[str], None] | None,
) -> Result:
    log = diagnosis.without_noise("".join(stream.traces) + finished.stderr)
    crashed = stream.status is Status.ERROR or finished.returncode != 0
    if crashed and not stream.any_solution and failed_while_loading(log):
        stream.status, crashed, log = Status.UNSATISFIABLE, False, ""
    elif crashed and finished.timed_out:
        # It was we who stopped it.
        stream.status, crashed = Status.UNKNOWN if stream.status is Status.ERROR else stream.status, False
    if crashed and not stream.errors:
        reason = diagnosis.without_warnings(log) or f"it left no message ({_ending(finished.returncode)})"
        culprit = f"the solver {job.solver}" if "flatTime" in stream.statistics else "MiniZinc"
        stream.status = Status.ERROR
        raise SolverError(f"{culprit} crashed on {job.model}: {reason}", _result(stream, inputs, warnings))
    if on_log is not None and (rest := diagnosis.without_warnings(log)):
        on_log(rest)
    if stream.errors:
        raise diagnosis.model_error(stream.errors[0], inputs)
    return _result(stream, inputs, warnings)


def _ending(returncode: int) -> str:
    return f"exit status {returncode}" if returncode >= 0 else str(signal.strsignal(-returncode))


def _result(stream: Stream, inputs: Inputs, warnings: list[str]) -> Result:
    # A solver that is stopped after a solution may still end with "unknown".
    stopped = stream.any_solution and stream.status is Status.UNKNOWN
    return Result(
        status=Status.SATISFIED if stopped else stream.status,
        objective=printed_values(stream.found[-1]).get("_objective") if stream.found else None,
        solutions=[values_of(output, inputs.as_declared) for output in stream.found],
        statistics=stream.statistics,
        outputs=[output["raw"] for output in stream.found if "raw" in output],
        warnings=warnings,
    )
