"""The Python function that does what `pyslide solve` does."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from pyslide.driver.diagnosis import says_unsatisfiable
from pyslide.driver.inputs import Data
from pyslide.driver.libraries import Library
from pyslide.driver.package import MiniZincWarning, Status
from pyslide.driver.result import Result
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import find_toolchain

FileName = str | os.PathLike[str]


def solve(
    model: FileName,
    *data: Data,
    solver: str = "gecode",
    all_solutions: bool = False,
    time_limit: float | None = None,
    include: FileName | Iterable[FileName] = (),
    defines: str | Iterable[str] = (),
    free_search: bool = False,
    seed: int | None = None,
    library: Library = "default",
    minizinc: FileName | None = None,
) -> Result:
    """Solves a MiniZinc or XCSP3 file, with the library on the include path.

    Args:
        model: a `.mzn` file, or an XCSP3 `.xml` file, which may be compressed.
        data: `.dzn`, `.json` or further `.mzn` files, or dictionaries of parameters.
        solver: any name that MiniZinc's `--solver` takes.
        all_solutions: keep every solution; when optimising, every improvement.
        time_limit: seconds, compiling included.
        include: folders to search for included files.
        defines: assignments in MiniZinc, such as "n = 8".
        free_search: let the solver depart from the model's search annotation.
        seed: for the solver's random choices.
        library: "forced" prefers the slide encodings to the solver's own; "stock" adds nothing of ours.
        minizinc: the MiniZinc to use, in place of the one that `pyslide doctor` shows.

    Raises:
        ModelError: MiniZinc rejected the model or the data.
        InputError: a file or an argument is unusable.
        SolverError: the solver crashed.
        ToolError: MiniZinc or the solver is missing.
    """
    folders = [include] if isinstance(include, str | os.PathLike) else include
    job = Job(
        Path(model),
        data,
        solver=solver,
        library=library,
        all_solutions=all_solutions,
        time_limit=time_limit,
        include=[Path(folder) for folder in folders],
        defines=[defines] if isinstance(defines, str) else list(defines),
        free_search=free_search,
        seed=seed,
    )
    result = run(find_toolchain(None if minizinc is None else os.fspath(minizinc)), job)
    for warning in result.warnings:
        if not (result.status is Status.UNSATISFIABLE and says_unsatisfiable(warning)):
            warnings.warn(warning, MiniZincWarning, stacklevel=2)
    return result
