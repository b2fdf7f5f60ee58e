"""Tries a solver on a small model whose answer is known."""

import tempfile
from pathlib import Path

from pyslide.driver.libraries import Library
from pyslide.driver.package import Status
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import ModelError, SolverError, ToolError

HIGHS = "highs"

# Thirteen words of five bits have no two ones in a row, and the best of them has three ones.
_SOLUTIONS, _MOST_ONES = 13, 3
_VARIABLES = "array[1..5] of var 0..1: x;\n"
_PLAIN = "constraint forall(i in 1..4)(x[i] + x[i + 1] <= 1);\n"
_SLIDING = 'include "slide.mzn";\nconstraint slide(x, [| 0, 0 | 0, 1 | 1, 0 |]);\n'
_EGL_ADVICE = (
    "\nThe bundle's Gecode needs this library even with no display: install libegl1, or libglvnd-egl."
)


def try_solver(
    toolchain: Toolchain, solver: str, library: Library, *, sliding: bool = False, optimising: bool = False
) -> None:
    """It must list every solution or, with `optimising`, prove the best one."""
    text = _VARIABLES + (_SLIDING if sliding else _PLAIN) + ("solve maximize sum(x);\n" if optimising else "")
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        model = Path(scratch, "trial.mzn")
        model.write_text(text, encoding="utf-8")
        job = Job(model, solver=solver, library=library, all_solutions=not optimising, time_limit=120)
        try:
            result = run(toolchain, job)
        except (ModelError, SolverError) as error:
            said = str(error).partition(f"{model}: ")[2] or str(error)
            advice = _EGL_ADVICE if "libEGL" in said else ""
            raise ToolError(f"{solver} fails on a trial model: {said}{advice}") from error
    if optimising:
        if (result.status, result.objective) != (Status.OPTIMAL_SOLUTION, _MOST_ONES):
            raise ToolError(
                f"{solver} gave {result.objective} for a trial model's optimum of {_MOST_ONES}, "
                f"and ended with {result.status.name}"
            )
    elif result.status is not Status.ALL_SOLUTIONS or len(result.solutions) != _SOLUTIONS:
        raise ToolError(
            f"{solver} found {len(result.solutions)} of a trial model's {_SOLUTIONS} solutions, "
            f"and ended with {result.status.name}"
        )


def highs_fault(toolchain: Toolchain) -> str | None:
    """Why HiGHS does not work, if it does not. MiniZinc lists it even when its library is missing."""
    try:
        try_solver(toolchain, HIGHS, "stock", optimising=True)
    except ToolError as error:
        return str(error)
    return None
