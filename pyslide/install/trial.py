"""Internal. Tries a solver on a small model whose answer is known."""

import tempfile
from pathlib import Path

from pyslide.driver.libraries import Library
from pyslide.driver.package import Status
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import ModelError, ToolError

# Thirteen words of five bits have no two ones in a row.
_SOLUTIONS = 13
_VARIABLES = "array[1..5] of var 0..1: x;\n"
_PLAIN = "constraint forall(i in 1..4)(x[i] + x[i + 1] <= 1);\n"
_SLIDING = 'include "slide.mzn";\nconstraint slide(x, [| 0, 0 | 0, 1 | 1, 0 |]);\n'


def try_solver(toolchain: Toolchain, solver: str, library: Library, *, sliding: bool = False) -> None:
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        model = Path(scratch, "trial.mzn")
        model.write_text(_VARIABLES + (_SLIDING if sliding else _PLAIN), encoding="utf-8")
        try:
            result = run(
                toolchain, Job(model, solver=solver, library=library, all_solutions=True, time_limit=120)
            )
        except ModelError as error:
            raise ToolError(f"{solver} cannot compile a trial model: {error}") from error
    if result.status is not Status.ALL_SOLUTIONS or len(result.solutions) != _SOLUTIONS:
        raise ToolError(
            f"{solver} found {len(result.solutions)} of a trial model's {_SOLUTIONS} solutions, "
            f"and ended with {result.status.name}"
        )
