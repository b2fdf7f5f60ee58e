"""The solver entries slide-gecode, slide-chuffed and slide-cg in the user's MiniZinc.

An entry is a `.msc` file and a folder. A solver has one library, so the folder merges the solver's, our
repairs and our library. It holds links, not copies, so that an upgrade of any of them takes effect.
"""

import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.driver import slide_cg
from pyslide.driver.libraries import Library, launcher, overlays
from pyslide.driver.scripts import as_executable
from pyslide.driver.toolchain import SOLVERS, Solver, Toolchain, dotted
from pyslide.errors import InputError, ToolError
from pyslide.paths import library_path

FORMAT = 1
REGISTERED = (*SOLVERS, slide_cg.NAME)
_OWNER = "minizinc-slide"
_MANIFEST = "entry.json"
_ALWAYS_INCLUDED = "solver_redefinitions.mzn"
# MiniZinc names an included file that it cannot open, so these names are the messages.
_LIBRARY_MOVED = "The slide library has moved. Run pyslide register again.mzn"
_SOLVER_MOVED = "The solver has moved. Run pyslide setup and pyslide register again.mzn"
# Every MiniZinc on the machine reads the user's entries, and an old one rejects any newer key.
_INHERITED = ("version", "stdFlags", "extraFlags", "needsSolns2Out", "needsStdlibDir", "needsMznExecutable")


def entry_name(solver: str) -> str:
    return solver if solver == slide_cg.NAME else f"slide-{solver}"


def entry_id(solver: str) -> str:
    return f"{_OWNER}.{entry_name(solver)}"


def register(toolchain: Toolchain, solver: str, library: Library) -> Path:
    """Writes a new folder and then switches the `.msc` file to it, so the entry is never half there."""
    described = toolchain.solver(solver)
    if described.executable is None:
        raise ToolError(f"{solver} is built into {toolchain}, so no entry can stand for it")
    entry = _entry_file(toolchain.user_solver_folder, solver)
    if entry.exists() and not _is_ours(entry):
        raise InputError(f"{entry} was not written by pyslide; rename it or remove it first")
    home = entry.parent / _OWNER
    home.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=f"{solver}-", dir=home))
    try:
        folder.chmod(0o755)
        _fill(folder, toolchain, described, library)
        command = _command(toolchain, described, library)
        executable = as_executable(command, folder) if command[1:] else command[0]
        configuration = _configuration(folder, described, library) | {"executable": executable}
        files.write_text(entry, json.dumps(configuration, indent=2, ensure_ascii=False) + "\n")
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    _remove_folders(home, solver, keep=folder)
    return entry


def remove(solver_folder: Path, solver: str) -> Path | None:
    """The entry's file, if there was one of ours."""
    entry = _entry_file(solver_folder, solver)
    ours = _is_ours(entry)
    if ours:
        entry.unlink()
    _remove_folders(solver_folder / _OWNER, solver)
    return entry if ours else None


def registered_library(toolchain: Toolchain, solver: str) -> Library | None:
    """How the solver is registered, if it is. Raises ToolError if registering now would differ."""
    entry = _entry_file(toolchain.user_solver_folder, solver)
    if not _is_ours(entry):
        return None
    manifest = _read_json(Path(str(_read_json(entry).get("mznlib"))).parent / _MANIFEST)
    library: Library = "forced" if manifest.get("library") == "forced" else "default"
    if manifest != _manifest(toolchain, toolchain.solver(solver), library):
        option = " --force-encodings" if library == "forced" else ""
        raise ToolError(f"MiniZinc or the library has changed since; run `pyslide register{option}` again")
    return library


def _entry_file(solver_folder: Path, solver: str) -> Path:
    return solver_folder / f"{entry_name(solver)}.msc"


def _read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(files.read_text(path, 2**24))
    except (InputError, json.JSONDecodeError):
        return {}
    return content if isinstance(content, dict) else {}


def _is_ours(entry: Path) -> bool:
    return _read_json(entry).get("id") == f"{_OWNER}.{entry.stem}"


def _remove_folders(home: Path, solver: str, keep: Path | None = None) -> None:
    for folder in home.glob(f"{solver}-*"):
        if folder != keep:
            shutil.rmtree(folder)
    if home.is_dir() and not any(home.iterdir()):
        home.rmdir()


def _configuration(folder: Path, solver: Solver, library: Library) -> dict[str, Any]:
    name = entry_name(solver.family)
    encodings = ", whose encodings replace the solver's own" if library == "forced" else ""
    description = f"{solver.configuration['name']} with the slide library{encodings}"
    return {
        "id": entry_id(solver.family),
        "name": name,
        "description": solver.configuration["description"] if name == slide_cg.NAME else description,
        "mznlib": str(folder / "mznlib"),
        # With the solver's own tags, the entry would take over `--solver cp` and the like.
        "tags": ["slide"],
        **{key: solver.configuration[key] for key in _INHERITED if key in solver.configuration},
    }


def _command(toolchain: Toolchain, solver: Solver, library: Library) -> list[str]:
    if solver.family == slide_cg.NAME:
        return slide_cg.command(toolchain.executable, "pyslide.install.classic_flatzinc")
    return launcher(solver, library) or [str(solver.executable)]


def _manifest(toolchain: Toolchain, solver: Solver, library: Library) -> dict[str, Any]:
    links: dict[str, str] = {}
    for layer in (*overlays(solver, library), *filter(None, [solver.library]), library_path()):
        for path in sorted(layer.rglob("*.mzn")):
            links.setdefault(path.relative_to(layer).as_posix(), str(path))
    return {
        "format": FORMAT,
        "library": library,
        "minizinc": dotted(toolchain.version[:2]),
        "solver": solver.configuration["version"],
        "command": _command(toolchain, solver, library),
        "links": links,
    }


def _fill(folder: Path, toolchain: Toolchain, solver: Solver, library: Library) -> None:
    manifest = _manifest(toolchain, solver, library)
    links = dict(manifest["links"])
    includes = {_LIBRARY_MOVED: library_path() / "solvers" / "present.mzn"}
    if solver.library is not None and (solver.library / "redefinitions.mzn").is_file():
        includes[_SOLVER_MOVED] = solver.library / "redefinitions.mzn"
    hidden = f"../std/{_ALWAYS_INCLUDED}"
    if _ALWAYS_INCLUDED in links:
        hidden = f"slide_{_ALWAYS_INCLUDED}"
        links[hidden] = links.pop(_ALWAYS_INCLUDED)
    for name, target in {**links, **includes}.items():
        link = folder / "mznlib" / name
        link.parent.mkdir(parents=True, exist_ok=True)
        try:
            link.symlink_to(target)
        except OSError:
            # Windows makes links a privilege. A copy cannot move, and needs no watching.
            link.write_bytes(b"" if name in includes else Path(target).read_bytes())
    guard = _guard([hidden, *includes], toolchain)
    if solver.family == slide_cg.NAME:
        major, minor = slide_cg.OLDEST_MINIZINC
        refusal = f"{slide_cg.NAME} needs MiniZinc {major}.{minor} or later"
        guard += f'constraint assert(mzn_compiler_version() div 1000 >= {major * 10 + minor}, "{refusal}");\n'
    files.write_text(folder / "mznlib" / _ALWAYS_INCLUDED, guard)
    files.write_text(folder / _MANIFEST, json.dumps(manifest, indent=2) + "\n")


def _guard(includes: list[str], toolchain: Toolchain) -> str:
    """MiniZinc opens the last include first, so a missing file is reported by its message."""
    major, minor = toolchain.version[:2]
    warning = f"Warning: this solver entry was made for MiniZinc {major}.{minor}. Run pyslide register again."
    return (
        "% Written by `pyslide register`.\n"
        + "".join(f'include "{name}";\n' for name in includes)
        + f"constraint if mzn_compiler_version() div 1000 = {major * 10 + minor} then true\n"
        + f'  else trace("{warning}\\n", true) endif;\n'
    )
