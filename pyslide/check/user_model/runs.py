"""Internal. Runs a user's model under one solver and library, and keeps solutions in a form to replay."""

import re
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

from pyslide.driver.libraries import Library
from pyslide.driver.package import Status
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import ModelError, SolverError

Solution = tuple[tuple[str, str], ...]
"""The name and the MiniZinc text of each output variable."""

_ASSIGNMENT = re.compile(r"^(\w+|'[^'\n]+') =\s(.*?);$", re.MULTILINE | re.DOTALL)
_FLOAT = re.compile(r"\d\.\d|\de[-+]?\d")


@dataclass(frozen=True)
class Setting:
    solver: str
    library: Library

    def __str__(self) -> str:
        return f"{self.solver}/{self.library}"


@dataclass(frozen=True)
class Outcome:
    setting: Setting
    status: Status
    seconds: float = 0.0
    solutions: tuple[Solution, ...] = ()
    objective: int | float | None = None
    maximising: bool = False
    error: ModelError | SolverError | None = None


def attempt(toolchain: Toolchain, job: Job, setting: Setting) -> Outcome:
    flags = ["--output-mode", "dzn", "--output-objective"]
    job = replace(job, solver=setting.solver, library=setting.library, flags=flags)
    texts: list[str] = []
    started = time.monotonic()
    try:
        result = run(toolchain, job, on_solution=lambda sections: texts.append(sections.get("dzn", "")))
    except (ModelError, SolverError) as error:
        return Outcome(setting, Status.ERROR, time.monotonic() - started, error=error)
    printed = [dict(_ASSIGNMENT.findall(text)) for text in texts]
    objective = printed[-1].get("_objective") if printed else None
    return Outcome(
        setting,
        result.status,
        time.monotonic() - started,
        solutions=tuple(map(_exact_part, printed)),
        objective=None if objective is None else _number(objective),
        maximising=result.statistics.get("method") == "maximize",
    )


def replay(toolchain: Toolchain, job: Job, setting: Setting, solution: Solution) -> Outcome:
    """Solves with the solution's values imposed.

    They are constraints, which MiniZinc compiles after the model's own. As data they would fix the
    variables first, and the encodings under test would never be built.
    """
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        imposed = Path(scratch, "solution.mzn")
        imposed.write_text("".join(f"constraint {name} = ({text});\n" for name, text in solution), "utf-8")
        return attempt(toolchain, replace(job, data=[imposed, *job.data]), setting)


def _exact_part(values: dict[str, str]) -> Solution:
    """Floats are printed rounded, so a solver could rightly reject them."""
    return tuple(
        (name, text) for name, text in values.items() if name != "_objective" and not _FLOAT.search(text)
    )


def _number(text: str) -> int | float:
    if text in ("false", "true"):
        return int(text == "true")
    return int(text) if text.lstrip("-").isdecimal() else float(text)
