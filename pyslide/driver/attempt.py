"""One run of MiniZinc for a job, and what its ending means."""

import json
import math
import re
import signal
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from pathlib import Path
from typing import Any

from pyslide.driver import diagnosis, process, slide_cg
from pyslide.driver.crashes import failed_while_loading
from pyslide.driver.diagnosis import Message
from pyslide.driver.inputs import Inputs
from pyslide.driver.instance import Configuration
from pyslide.driver.job import LARGEST_NUMBER, Job
from pyslide.driver.package import Status, minizinc
from pyslide.driver.remarks import Remarks
from pyslide.driver.result import Result
from pyslide.driver.stream import OBJECTIVE, SECTIONS, Stream
from pyslide.driver.supervision import Supervisor, UnanalysedInstance
from pyslide.driver.toolchain import Solver, Toolchain
from pyslide.errors import InputError, SolverError, ToolError

# MiniZinc looks at the clock only between some steps of compiling, so past this we stop it ourselves.
_GRACE_SECONDS = 1.0
# MiniZinc adds a second to the limit.
_LONGEST_MILLISECONDS = LARGEST_NUMBER - 10_000
_UNKNOWN_OPTION = re.compile(r"Unrecognized option or bad format `([^']*)'")


@dataclass
class Attempt:
    job: Job
    inputs: Inputs
    remarks: Remarks
    on_solution: Callable[[Message], None] | None
    status: Status = Status.UNKNOWN
    any_solution: bool = False
    found: list[dict[str, Any]] = field(default_factory=list)
    stream: Stream = field(init=False)
    finished: process.Finished = field(init=False)
    solver: Solver = field(init=False)

    def perform(self, toolchain: Toolchain, flags: Sequence[str], deadline: float) -> "Attempt":
        self.stream = Stream(as_text=self.on_solution is not None)
        self.solver = toolchain.solver(self.job.solver)
        with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
            log = Path(scratch, "stderr.txt")
            log.touch()
            driver = Supervisor(toolchain, self.job.solver, flags, self.stream, log)
            instance = UnanalysedInstance(Configuration(self.solver.configuration, driver), self.inputs.files)
            left = None if deadline == math.inf else max(deadline - time.monotonic(), 0.001)

            def take(result: minizinc.Result | None) -> None:
                if result is None or not self.any_solution:
                    self.remarks.gather(self.stream, log)
                if result is not None:
                    self._take(result)

            try:
                options = _options(self.job, self.solver, left)
                self.finished = driver.solve(instance, options, left and left + _GRACE_SECONDS, take)
            finally:
                self.remarks.gather(self.stream, log, at_end=True)
                if self.on_solution is not None and self.found and not self._wants_each():
                    self.on_solution(self.found[-1][SECTIONS])
                if self.on_solution is not None and not self.job.values_too:
                    self.found = []
        return self

    def _take(self, result: minizinc.Result) -> None:
        self.status = result.status
        if result.solution is None:
            return
        self.any_solution = True
        if self._wants_each() and self.on_solution is None:
            self.found.append(result.solution)
        else:
            self.found = [result.solution]
        if self._wants_each() and self.on_solution is not None:
            self.on_solution(result.solution[SECTIONS])

    def _wants_each(self) -> bool:
        return self.job.all_solutions or self.job.improvements

    def conclude(self, on_log: Callable[[str], None] | None) -> Result:
        stream, finished, job = self.stream, self.finished, self.job
        log = diagnosis.without_noise("".join(stream.traces) + finished.stderr)
        complaints = " ".join([log, *(str(error.get("message")) for error in stream.errors)])
        crashed = self.status is Status.ERROR or finished.returncode != 0
        if crashed and (unknown := _UNKNOWN_OPTION.search(complaints)) and not stream.statistics:
            raise InputError(f"neither MiniZinc nor the solver {job.solver} takes {unknown[1]}")
        if crashed and not self.any_solution and failed_while_loading(log):
            self.status, crashed, log = Status.UNSATISFIABLE, False, ""
        elif crashed and finished.timed_out:
            # It was we who stopped it.
            self.status, crashed = Status.UNKNOWN if self.status is Status.ERROR else self.status, False
        if crashed and not stream.errors:
            reason = diagnosis.without_warnings(log) or f"it left no message ({_ending(finished.returncode)})"
            culprit = f"the solver {job.solver}" if "flatTime" in stream.statistics else "MiniZinc"
            self.status = Status.ERROR
            raise SolverError(f"{culprit} crashed on {job.model}: {reason}", self._result())
        if on_log is not None and (rest := diagnosis.without_warnings(log)):
            on_log(rest)
        if stream.errors and stream.errors[0].get("what") == "plugin loading error":
            advice = "; run `pyslide setup`" if self.solver.family == "highs" else ""
            raise ToolError(f"the solver {job.solver} does not start: {stream.errors[0]['message']}{advice}")
        if stream.errors:
            raise diagnosis.model_error(stream.errors[0], self.inputs)
        return self._result()

    def _result(self) -> Result:
        # A solver that is stopped after a solution may still end with "unknown".
        stopped = self.any_solution and self.status is Status.UNKNOWN
        statistics = self.stream.statistics
        return Result(
            status=Status.SATISFIED if stopped else self.status,
            objective=self.found[-1][OBJECTIVE] if self.found else None,
            solutions=[self._values(solution) for solution in self.found],
            statistics={name: statistics[name] for name in statistics if name != "conflict"},
            outputs=[solution[SECTIONS]["raw"] for solution in self.found if "raw" in solution[SECTIONS]],
            warnings=self.remarks.warnings,
            conflict=self._conflict(),
            solver=self.solver.family,
        )

    def _values(self, solution: dict[str, Any]) -> dict[str, Any]:
        variables = {name: value for name, value in solution.items() if name not in (OBJECTIVE, SECTIONS)}
        values = self.inputs.as_declared(variables)
        if solution[OBJECTIVE] is not None:
            values.setdefault("objective", solution[OBJECTIVE])
        return values

    def _conflict(self) -> list[str]:
        if self.solver.family != slide_cg.NAME or self.status is not Status.UNSATISFIABLE:
            return []
        if "conflict" not in self.stream.statistics:
            return diagnosis.refuted_while_compiling(self.stream.warnings, self.inputs)
        names = json.loads(self.stream.statistics["conflict"])
        return [diagnosis.with_users_names(name, self.inputs) for name in names]


def _options(job: Job, solver: Solver, seconds: float | None) -> dict[str, Any]:
    """The arguments of `Instance.solutions`."""
    options: dict[str, Any] = {
        "processes": job.processes,
        "random_seed": job.seed,
        "free_search": job.free_search and solver.accepts("-f"),
    }
    # With a time limit too: a solver that has to be stopped may get no chance to print its best solution.
    each_improvement = job.all_solutions or job.improvements or seconds is not None
    options["intermediate_solutions"] = each_improvement and (solver.accepts("-i") or solver.accepts("-a"))
    if job.all_solutions and solver.accepts("-a"):
        options |= {"-a": True} if job.most_solutions is None else {"-n": str(job.most_solutions)}
    if seconds is not None and seconds * 1000 < _LONGEST_MILLISECONDS:
        options["time_limit"] = timedelta(milliseconds=math.ceil(seconds * 1000))
    return options


def _ending(returncode: int) -> str:
    return f"exit status {returncode}" if returncode >= 0 else str(signal.strsignal(-returncode))
