"""Hands a model that column generation cannot take to a complete solver, through MiniZinc."""

import json
import math
import queue
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pyslide.cg.flatzinc.checking import can_check
from pyslide.cg.flatzinc.reading import FlatZinc
from pyslide.cg.flatzinc.writing import as_minizinc, solution_of
from pyslide.cg.options import Options
from pyslide.cg.report import Report
from pyslide.cg.stopping import Stop
from pyslide.driver.libraries import minizinc_command
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import PyslideError, ToolError

_LARGEST_FOR_CHUFFED = 10**6
_COMPLETE = ("OPTIMAL_SOLUTION", "ALL_SOLUTIONS", "UNSATISFIABLE")


def solve_completely(flatzinc: FlatZinc, options: Options, report: Report, stop: Stop, reason: str) -> bool:
    """Says whether the search is complete."""
    toolchain = find_toolchain(options.minizinc)
    lists_solutions = not report.optimises and (options.all_solutions or options.count > 1)
    solver = "Chuffed" if not lists_solutions and _suits_chuffed(flatzinc, toolchain) else "Gecode"
    print(f"Warning: slide-cg hands this model to {solver}, because {reason}.", file=sys.stderr, flush=True)
    report.bound = -math.inf
    report.statistics = {"fallback": solver.lower()}
    command = minizinc_command(toolchain, solver.lower())
    command += ["--json-stream", "--output-mode", "json", "--random-seed", str(options.seed % 2**31)]
    command += ["-i"] * report.optimises + ["-a"] * lists_solutions + ["-f"] * (solver == "Chuffed")
    if math.isfinite(options.deadline):
        command += ["--time-limit", str(max(1, int(1000 * (options.deadline - time.monotonic()))))]
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "model.mzn")
        model.write_text(as_minizinc(flatzinc), encoding="utf-8")
        for message in _messages([*command, str(model)], stop):
            if message["type"] == "solution":
                if fault := report.solution(solution_of(flatzinc, message["output"]["json"])):
                    raise ToolError(f"{solver} gave a solution that breaks {fault}")
                if report.has_enough:
                    break
            elif message["type"] == "status" and message["status"] in _COMPLETE:
                return True
            elif message["type"] == "error" or message.get("status") == "ERROR":
                raise ToolError(
                    f"{solver} could not take the model either: {message.get('message', 'it failed')}"
                )
    return False


def _suits_chuffed(flatzinc: FlatZinc, toolchain: Toolchain) -> bool:
    """Chuffed is the stronger on rosters, but has no floats, and takes smaller integers than Gecode."""
    try:
        toolchain.solver("chuffed")
    except PyslideError:
        return False
    integers = [v for v in flatzinc.variables.values() if v["type"] == "int"]
    ends = [end for variable in integers for part in variable.get("domain", [[math.inf]]) for end in part]
    return can_check(flatzinc) and all(abs(end) <= _LARGEST_FOR_CHUFFED for end in ends)


def _messages(command: list[str], stop: Stop) -> Iterator[dict[str, Any]]:
    lines: queue.Queue[bytes] = queue.Queue()
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as process:

        def read() -> None:
            for line in process.stdout or ():
                lines.put(line)
            lines.put(b"")

        reader = threading.Thread(target=read, daemon=True)
        reader.start()
        try:
            while not stop.is_due():
                try:
                    line = lines.get(timeout=0.05)
                except queue.Empty:
                    continue
                if not line:
                    return
                if line.startswith(b"{"):
                    yield json.loads(line)
        finally:
            process.terminate()
            # Leaving the block closes the pipe that it reads.
            reader.join()
