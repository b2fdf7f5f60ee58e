"""One job, from the user's files to a result or an error. It may take more than one attempt."""

import math
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from pyslide.driver import compiler, slide_cg
from pyslide.driver.attempt import Attempt
from pyslide.driver.diagnosis import Message
from pyslide.driver.inputs import Inputs, add_dictionaries, prepare
from pyslide.driver.instance import Configuration, Driver, Instance
from pyslide.driver.job import Job
from pyslide.driver.libraries import library_flags
from pyslide.driver.package import Status, minizinc
from pyslide.driver.remarks import Remarks
from pyslide.driver.result import Result
from pyslide.driver.stream import write_values_section
from pyslide.driver.toolchain import Solver, Toolchain
from pyslide.errors import InputError, PyslideError

__all__ = ["Job", "run"]

# Or ten times as long as the proof took. The answer is known by then, and must not wait for ever.
_SECONDS_TO_EXPLAIN = 60


def run(
    toolchain: Toolchain,
    job: Job,
    *,
    on_solution: Callable[[Message], None] | None = None,
    on_warning: Callable[[str], None] | None = None,
    on_log: Callable[[str], None] | None = None,
) -> Result:
    """With `on_solution`, each solution's sections of text go there, and not into the result.

    `on_warning` gets each warning once, when it comes. `on_log` gets the rest of the standard error: at
    the end, or with `job.progress` as it comes.
    """
    started = time.monotonic()
    deadline = started + (job.time_limit or math.inf)
    solver = toolchain.solver(job.solver)
    with tempfile.TemporaryDirectory(prefix="pyslide-") as name:
        scratch = Path(name)
        inputs = prepare(job.model, job.data, job.include, scratch, ours=job.library != "stock")
        flags = [*library_flags(toolchain, job.solver, job.library, inputs.include), *job.flags]
        flags += [word for text in job.defines for word in ("-D", text)]
        driver = Driver(toolchain, job.solver, flags)
        plain = Instance(Configuration(solver.configuration, driver), inputs.files)
        add_dictionaries(inputs, job.data, scratch, plain.encodable)
        if job.all_solutions and not _gives_each(solver, plain):
            raise InputError(f"the solver {job.solver!r} cannot list all solutions")
        if on_solution is not None and job.values_too:
            inputs.files.append(write_values_section(scratch))
            flags += ["--output-mode", "dzn"]
        live = job.progress and solver.accepts("--progress")
        if live and "--progress" not in flags:
            flags.append("--progress")
        remarks = Remarks(inputs, on_warning, on_log if live else None)

        # A conflict is made small in the second attempt, which has its names.
        first_flags = [*flags, "--whole-conflict"] if solver.family == slide_cg.NAME else flags
        last = Attempt(job, inputs, remarks, on_solution).perform(toolchain, first_flags, deadline)
        if not last.stream.statistics and compiler.may_be_heap_crash(last.finished):
            inputs.files.append(compiler.write_ballast(scratch))
            last = Attempt(job, inputs, remarks, on_solution).perform(toolchain, first_flags, deadline)
        result = last.conclude(None if live else on_log)
        now = time.monotonic()
        if result.status is Status.UNSATISFIABLE and solver.family == slide_cg.NAME and now < deadline:
            deadline = min(deadline, now + max(_SECONDS_TO_EXPLAIN, 10 * (now - started)))
            if conflict := _named_conflict(toolchain, job, inputs, flags, deadline):
                return replace(result, conflict=conflict)
        return result


def _gives_each(solver: Solver, instance: Instance) -> bool:
    """A MIP solver gives each improvement, but cannot list the solutions of a model with no objective."""
    try:
        return solver.accepts("-a") or (
            solver.accepts("-i") and instance.method is not minizinc.Method.SATISFY
        )
    except minizinc.MiniZincError:
        return True  # Solving will report the error, at the user's line.


def _named_conflict(
    toolchain: Toolchain, job: Job, inputs: Inputs, flags: list[str], deadline: float
) -> list[str]:
    """An ordinary compile turns some constraints into domains, and forgets names, files and lines.

    Keeping them more than doubles its time, so that is left to this second attempt.
    """
    unheard = Attempt(job, inputs, Remarks(inputs), on_solution=None)
    try:
        return unheard.perform(toolchain, [*flags, "-g", "--keep-paths"], deadline).conclude(None).conflict
    except PyslideError:
        return []
