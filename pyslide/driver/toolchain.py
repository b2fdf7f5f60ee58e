"""Finds the MiniZinc to use, and its solvers."""

import glob
import json
import os
import platform
import re
import shutil
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pyslide.driver import appimage, process, slide_cg
from pyslide.errors import ToolError
from pyslide.paths import cache_path

SOLVERS = ("gecode", "chuffed")
OLDEST_VERSION = (2, 6, 4)
VARIABLE = "PYSLIDE_MINIZINC"
_SECONDS_TO_ANSWER = 60


@dataclass(frozen=True)
class Solver:
    """A solver as MiniZinc describes it."""

    configuration: dict[str, Any]
    library: Path | None
    executable: Path | None
    """None for a solver that is built into MiniZinc, or whose program is missing."""

    @property
    def family(self) -> str:
        """The short name, such as "gecode", whichever tag it was asked for by."""
        return str(self.configuration["id"]).rpartition(".")[2].lower()

    def accepts(self, flag: str) -> bool:
        extra = (described[0] for described in self.configuration.get("extraFlags", ()))
        return flag in self.configuration.get("stdFlags", ()) or flag in extra


@dataclass(frozen=True)
class Toolchain:
    executable: Path
    version: tuple[int, ...]
    origin: str = "--minizinc"

    def __str__(self) -> str:
        return f"MiniZinc {dotted(self.version)} at {self.executable}"

    def command(self, solver: str) -> list[str]:
        """The start of a command that runs the stock solver, with nothing of ours added."""
        if solver == slide_cg.NAME:
            self.solver(solver)
            solver = str(slide_cg.configuration_file(self.executable))
        return [str(self.executable), "--solver", solver]

    @property
    def runs_slide_cg(self) -> bool:
        return self.version >= slide_cg.OLDEST_MINIZINC

    def solver(self, name: str) -> Solver:
        """The solver that `--solver name` runs. Of two Gecodes, MiniZinc takes its own."""
        if name not in self._solvers:
            self._solvers[name] = self._describe(name)
        return self._solvers[name]

    def knows(self, name: str) -> bool:
        try:
            self.solver(name)
        except ToolError:
            return False
        return True

    def missing_solvers(self) -> list[str]:
        return [name for name in SOLVERS if not self.knows(name)]

    @property
    def share_folder(self) -> Path:
        """Holds the standard library, as `std`."""
        return self._lasting(Path(self._folders["mznStdlibDir"]))

    def solver_library_flags(self, folder: Path) -> list[str]:
        """Puts the folder in place of the solver's own library. Before 2.7 its path must be relative."""
        if self.version >= (2, 7):
            return ["-G", str(folder)]
        return ["-G", os.path.relpath(folder.resolve(), self.share_folder.resolve())]

    @property
    def user_solver_folder(self) -> Path:
        return Path(self._folders["userSolverConfigDir"])

    @cached_property
    def _solvers(self) -> dict[str, Solver]:
        return {}

    @cached_property
    def _folders(self) -> Any:
        folders = self._ask("--config-dirs")
        if folders is None:
            raise ToolError(f"{self} does not answer --config-dirs")
        return folders

    def _lasting(self, path: Path) -> Path:
        """A path that MiniZinc has named, in a form that outlives that run."""
        inner = appimage.within_mount(path)
        share = inner and appimage.within_mount(Path(self._folders["mznStdlibDir"]))
        return appimage.lasting_copy(self.executable, share) / inner if inner and share else path

    def _ask(self, *words: str) -> Any:
        try:
            return json.loads(process.run([self.executable, *words], timeout=_SECONDS_TO_ANSWER).stdout)
        except json.JSONDecodeError:
            return None

    def _describe(self, name: str) -> Solver:
        if name == slide_cg.NAME:
            if not self.runs_slide_cg:
                oldest = dotted(slide_cg.OLDEST_MINIZINC)
                raise ToolError(f"{name} needs MiniZinc {oldest} or later, not {self}; run `pyslide setup`")
            return Solver(slide_cg.CONFIGURATION, slide_cg.library(), Path(sys.executable))
        advice = "; run `pyslide setup`" if name in SOLVERS else ""
        if advice and self.origin == VARIABLE:
            advice = f"; unset {VARIABLE} and run `pyslide setup`"
        configuration = self._ask("--solver-json", name) if name else None
        if configuration is None:
            known = {Solver(entry, None, None).family for entry in self._ask("--solvers-json") or ()}
            known |= {slide_cg.NAME} if self.runs_slide_cg else set()
            raise ToolError(f"{self} has no solver {name!r} (it lists {', '.join(sorted(known))}){advice}")
        resolved = configuration.pop("extraInfo")
        if "executable" in configuration and "executable" not in resolved:
            raise ToolError(
                f"the program of the solver {name!r}, {configuration['executable']}, is missing "
                f"(it is named in {resolved['configFile']}){advice}"
            )
        library = resolved.get("mznlib") or configuration.get("mznlib")
        if library and library.startswith("-G"):
            library = self.share_folder / library.removeprefix("-G")
        executable = resolved.get("executable")
        return Solver(configuration, *(path and self._lasting(Path(path)) for path in (library, executable)))


def find_toolchain(minizinc: str | Path | None = None) -> Toolchain:
    """The one named; else the one on PATH if it has both solvers; else the one that setup unpacked."""
    if minizinc:
        return _named(str(minizinc), "--minizinc")
    if os.environ.get(VARIABLE):
        return _named(os.environ[VARIABLE], VARIABLE)
    system, unpacked = _on_the_system(), _unpacked()
    if system is None and unpacked is None:
        raise ToolError(f"MiniZinc was not found; run `pyslide setup`, or name it in {VARIABLE}")
    if system is not None:
        try:
            toolchain = open_toolchain(system, "PATH")
            if unpacked is None or not toolchain.missing_solvers():
                return toolchain
        except ToolError as error:
            if unpacked is None:
                raise ToolError(f"{error}; run `pyslide setup`") from error
    try:
        return open_toolchain(Path(str(unpacked)), "pyslide setup")
    except ToolError as error:
        raise ToolError(f"{error}; run `pyslide setup`") from error


def open_toolchain(executable: Path, origin: str = "--minizinc") -> Toolchain:
    answer = process.run([executable, "--version"], timeout=_SECONDS_TO_ANSWER)
    found = re.search(r"MiniZinc.*version (\d+)\.(\d+)\.(\d+)", answer.stdout)
    if found is None:
        said = answer.stderr.strip().partition("\n")[0]
        raise ToolError(f"{executable} is not a working MiniZinc" + (f" ({said})" if said else ""))
    toolchain = Toolchain(executable.absolute(), tuple(map(int, found.groups())), origin)
    if toolchain.version < OLDEST_VERSION:
        raise ToolError(f"{toolchain} is too old: {dotted(OLDEST_VERSION)} or later is needed")
    return toolchain


def dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def launcher_in(suite_folder: Path) -> Path:
    return suite_folder / "bin" / ("minizinc.exe" if platform.system() == "Windows" else "minizinc")


def chosen_suite_file() -> Path:
    """Names the suite that was set up last."""
    return cache_path() / "suite.txt"


def _named(name: str, origin: str) -> Toolchain:
    name = os.path.expanduser(name)  # noqa: PTH111 - a Path would drop the "./" that keeps PATH out of it
    found = shutil.which(name) or shutil.which("minizinc", path=f"{name}{os.pathsep}{Path(name, 'bin')}")
    if found is None:
        where = f" (named in {VARIABLE})" if origin == VARIABLE else ""
        raise ToolError(f"{name}{where} is not a program, nor a folder that holds `minizinc`")
    return open_toolchain(Path(found), origin)


def _on_the_system() -> Path | None:
    found = shutil.which("minizinc") or shutil.which("minizinc", path=os.pathsep.join(_bundle_folders()))
    return None if found is None else Path(found)


def _bundle_folders() -> list[str]:
    """Where the makers' bundle is usually installed. It does not put itself on PATH."""
    home = os.path.expanduser("~")  # noqa: PTH111 - never raises
    if platform.system() == "Windows":
        # An install for one user goes to the first of these.
        parents = [
            f"{os.environ.get('LOCALAPPDATA', home)}/Programs",
            os.environ.get("PROGRAMFILES", "C:/Program Files"),
        ]
        parents.append(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"))
        pattern = "MiniZinc*"
    elif platform.system() == "Darwin":
        parents, pattern = ["/Applications", f"{home}/Applications"], "MiniZincIDE.app/Contents/Resources"
    else:
        parents, pattern = [home, "/opt"], "MiniZincIDE-*/bin"
    return [
        os.path.join(parent, name)  # noqa: PTH118
        for parent in parents
        for name in sorted(glob.glob(pattern, root_dir=parent), key=_numbers_in, reverse=True)  # noqa: PTH207
    ]


def _numbers_in(name: str) -> list[int]:
    return list(map(int, re.findall(r"\d+", name)))


def _unpacked() -> Path | None:
    try:
        suite = chosen_suite_file().read_text(encoding="utf-8", errors="replace").strip()
    except OSError:
        return None
    launcher = launcher_in(cache_path() / suite)
    return launcher if launcher.is_file() else None
