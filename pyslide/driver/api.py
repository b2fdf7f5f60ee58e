"""The public functions: `solve`, which does what `pyslide solve` does, and `instance`."""

import os
import shlex
import shutil
import tempfile
import warnings
import weakref
from collections.abc import Iterable, Mapping
from pathlib import Path

from pyslide.driver.diagnosis import says_unsatisfiable
from pyslide.driver.inputs import Data, prepare
from pyslide.driver.instance import Configuration, Driver, Instance
from pyslide.driver.libraries import Library, library_flags
from pyslide.driver.package import MiniZincWarning, Status
from pyslide.driver.result import Result
from pyslide.driver.run import Job, run
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import InputError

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
    processes: int | None = None,
    flags: str | Iterable[str] = (),
) -> Result:
    """Solves a MiniZinc or XCSP3 file, with the library on the include path.

    Args:
        model: a `.mzn` file, or an XCSP3 `.xml` file, which may be compressed.
        data: `.dzn`, `.json` or further `.mzn` files, or dictionaries of parameters.
        solver: "slide-cg", or any name that MiniZinc's `--solver` takes.
        all_solutions: keep every solution; when optimising, every improvement.
        time_limit: seconds, compiling included.
        include: folders to search for included files.
        defines: assignments in MiniZinc, such as "n = 8".
        free_search: let the solver depart from the model's search annotation.
        seed: for the solver's random choices.
        library: "forced" prefers the slide encodings to the solver's own; "stock" adds nothing of ours.
        minizinc: the MiniZinc to use, in place of the one that `pyslide doctor` shows.
        processes: how many threads the solver may use.
        flags: further options for the solver or MiniZinc, such as "--restart luby".

    Raises:
        ModelError: MiniZinc rejected the model or the data.
        InputError: a file or an argument is unusable.
        SolverError: the solver crashed.
        ToolError: MiniZinc or the solver is missing.
    """
    job = Job(
        Path(model),
        data,
        solver=solver,
        library=library,
        all_solutions=all_solutions,
        time_limit=time_limit,
        include=_folders(include),
        defines=[defines] if isinstance(defines, str) else list(defines),
        free_search=free_search,
        seed=seed,
        processes=processes,
        flags=_words(flags),
    )
    result = run(find_toolchain(None if minizinc is None else os.fspath(minizinc)), job)
    for warning in result.warnings:
        if not (result.status is Status.UNSATISFIABLE and says_unsatisfiable(warning)):
            warnings.warn(warning, MiniZincWarning, stacklevel=2)
    return result


def instance(
    model: FileName,
    *data: Data,
    solver: str = "gecode",
    include: FileName | Iterable[FileName] = (),
    library: Library = "default",
    minizinc: FileName | None = None,
) -> Instance:
    """A `minizinc.Instance` that has the library and the solver's repairs. Nothing need be registered.

    The arguments are those of `solve`. What follows, errors included, is as the `minizinc` package has it.

    Raises:
        InputError: a file or an argument is unusable.
        ToolError: MiniZinc or the solver is missing.
    """
    toolchain = find_toolchain(None if minizinc is None else os.fspath(minizinc))
    described = toolchain.solver(solver).configuration
    scratch = Path(tempfile.mkdtemp(prefix="pyslide-"))
    try:
        inputs = prepare(Path(model), data, _folders(include), scratch, ours=library != "stock")
        driver = Driver(toolchain, solver, library_flags(toolchain, solver, library, inputs.include))
    except BaseException:
        shutil.rmtree(scratch)
        raise
    # The instance and its branches all hold the driver.
    weakref.finalize(driver, shutil.rmtree, scratch, ignore_errors=True)
    made = Instance(Configuration(described, driver), inputs.files)
    for parameters in data:
        for name, value in parameters.items() if isinstance(parameters, Mapping) else ():
            made[name] = value
    return made


def _folders(include: FileName | Iterable[FileName]) -> list[Path]:
    return [Path(folder) for folder in ([include] if isinstance(include, str | os.PathLike) else include)]


def _words(flags: str | Iterable[str]) -> list[str]:
    try:
        return shlex.split(flags) if isinstance(flags, str) else [str(word) for word in flags]
    except ValueError as error:
        raise InputError(f"flags {flags!r}: {error}") from error
