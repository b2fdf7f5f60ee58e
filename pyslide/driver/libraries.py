"""What we add to a solver: folders of MiniZinc text, in order, and a launcher."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, get_args

from pyslide.driver.toolchain import Solver, Toolchain
from pyslide.errors import InputError
from pyslide.paths import library_path

Library = Literal["default", "forced", "stock"]
LIBRARIES: tuple[Library, ...] = get_args(Library)


def overlays(solver: Solver, library: Library) -> list[Path]:
    """Our folders that hide files of the solver's own library. The first wins."""
    if library not in LIBRARIES:
        raise InputError(f"library must be one of {', '.join(LIBRARIES)}, not {library!r}")
    if library == "stock":
        return []
    forced = [library_path() / "redefinitions"] if library == "forced" else []
    repairs = library_path() / "solvers" / solver.family
    return [*forced, repairs] if repairs.is_dir() and repairs != solver.library else forced


def launcher(solver: Solver, library: Library) -> list[str]:
    """The command to run in place of the solver's program; empty if that needs no repair."""
    script = Path(__file__).resolve().with_name(f"{solver.family}.sh")
    if library == "stock" or solver.executable is None or sys.platform == "win32" or not script.is_file():
        return []
    return ["/bin/sh", str(script), str(solver.executable)]


def minizinc_command(
    toolchain: Toolchain, solver: str, library: Library = "default", include: Sequence[Path] = ()
) -> list[str]:
    """The start of a command that runs the solver with our library and its repairs."""
    return [*toolchain.command(solver), *library_flags(toolchain, solver, library, include)]


def library_flags(toolchain: Toolchain, solver: str, library: Library, include: Sequence[Path]) -> list[str]:
    described = toolchain.solver(solver)
    command = []
    if words := launcher(described, library):
        command += ["--fzn-cmd", words[0], *(part for word in words[1:] for part in ("--fzn-flag", word))]
    folders = list(include) if library == "stock" else [*include, library_path()]
    above = overlays(described, library)
    if not _hides_any(above, described.library):
        # The solver's library stays in its place, out of the way of the Gecode pass that -O3 makes first.
        folders = [*above, *folders]
    else:
        # -G is searched first and replaces the solver's library, which so has to be put back.
        command += toolchain.solver_library_flags(above[0])
        folders = [*above[1:], *filter(None, [described.library]), *folders]
    return command + [word for folder in folders for word in ("-I", str(folder))]


def _hides_any(folders: Sequence[Path], library: Path | None) -> bool:
    return library is not None and any(
        (library / path.relative_to(folder)).exists() for folder in folders for path in folder.rglob("*.mzn")
    )
