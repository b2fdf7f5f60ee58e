"""Puts a pinned release of the makers' MiniZinc bundle into the user's cache."""

import platform
import shutil
import tarfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from pyslide import files
from pyslide.driver import process
from pyslide.driver.toolchain import SOLVERS, Toolchain, launcher_in, open_toolchain
from pyslide.errors import ToolError
from pyslide.install import cache, download
from pyslide.install.trial import try_solver
from pyslide.paths import cache_path

VERSION = "2.10.0"
_BY_HAND = "Or install MiniZinc from https://www.minizinc.org/downloads/ yourself, and run `pyslide doctor`."
# Paths are relative to the script, so the folder can be tried in one place and renamed to another.
_SCRIPT = """\
#!/bin/sh
# Written by `pyslide setup`.
self=$0
[ -L "$self" ] && self=$(readlink -f "$self")
here=${{self%/*}}
{settings}exec "$here/{program}" "$@"
"""
# Set for the solvers alone: other programs, Python among them, break on the bundle's libraries.
_OWN_LIBRARIES = 'export LD_LIBRARY_PATH="$here/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"\n'


@dataclass(frozen=True)
class _Form:
    ending: str
    unpack: Callable[[Path, Path], None]
    has_checksum: bool = True
    movable: bool = True


def set_up(say: cache.Say) -> Toolchain:
    """The bundle is used only once its solvers have been seen to work."""
    target = cache_path() / f"bundle-{VERSION}"
    try:
        form = _form()
        with cache.staging(say) as staging:
            try:
                _verify(target)
            except ToolError:
                _install(form, staging, target, say)
            return cache.choose(target)
    except ToolError as error:
        raise ToolError(f"{error}\n{_BY_HAND}") from error


def _install(form: _Form, staging: Path, target: Path, say: cache.Say) -> None:
    name = f"MiniZincIDE-{VERSION}-{form.ending}"
    say(f"Downloading {name}...")
    package = download.fetch(VERSION, name, staging, has_checksum=form.has_checksum)
    say("Its checksum is the makers'." if form.has_checksum else "The makers publish no checksum for it.")
    say(f"Unpacking it into {target}...")
    built = staging / "new" if form.movable else target
    try:
        form.unpack(package, built)
        _verify(built)
    except BaseException:
        shutil.rmtree(built, ignore_errors=True)
        raise
    if form.movable:
        cache.put_in_place(built, target)


def _form() -> _Form:
    system, machine = platform.system(), platform.machine().lower()
    if system == "Darwin":
        return _Form("bundled.dmg", _copy_from_disk_image, has_checksum=False)
    if system == "Windows":
        # The installer tells Windows where it put the files.
        return _Form("bundled-setup-win64.exe", _run_installer, movable=False)
    if system == "Linux" and machine in ("x86_64", "amd64"):
        return _Form("bundle-linux-x86_64.tgz", _extract_archive)
    raise ToolError(
        f"MiniZinc's makers publish no bundle for {system} on {machine}; try your system's packages."
    )


def _extract_archive(archive: Path, folder: Path) -> None:
    try:
        with tarfile.open(archive) as contents:
            if hasattr(tarfile, "data_filter"):
                contents.extraction_filter = tarfile.data_filter
            contents.extractall(folder / "extracted")
    except (tarfile.TarError, EOFError) as error:
        raise ToolError(f"cannot unpack {archive.name}: {error}") from error
    programs = [path.parent for path in folder.glob("extracted/*/bin/minizinc")]
    if not programs:
        raise ToolError(f"{archive.name} holds no bin/minizinc")
    programs[0].parent.rename(folder / "root")
    shutil.rmtree(folder / "extracted")
    for solver in list(folder.glob("root/bin/fzn-*")):
        real = solver.rename(solver.with_name(f"real-{solver.name}"))
        files.write_text(solver, _SCRIPT.format(settings=_OWN_LIBRARIES, program=real.name), executable=True)
    _write_launcher(folder, "root/bin/minizinc")


def _copy_from_disk_image(image: Path, folder: Path) -> None:
    mount = image.with_name("mount")
    _run(["hdiutil", "attach", "-nobrowse", "-readonly", "-mountpoint", mount, image])
    try:
        _run(["ditto", mount / "MiniZincIDE.app", folder / "MiniZincIDE.app"])
    finally:
        process.run(["hdiutil", "detach", "-force", mount])
    _write_launcher(folder, "MiniZincIDE.app/Contents/Resources/minizinc")


def _run_installer(installer: Path, folder: Path) -> None:
    installer.chmod(0o755)
    silently = ["/VERYSILENT", "/SUPPRESSMSGBOXES", "/NORESTART", "/NOICONS", "/CURRENTUSER"]
    _run([installer, *silently, f"/DIR={launcher_in(folder).parent}"])


def _write_launcher(folder: Path, program: str) -> None:
    files.write_text(
        launcher_in(folder), _SCRIPT.format(settings="", program=f"../{program}"), executable=True
    )


def _run(command: list[str | Path]) -> None:
    finished = process.run(command)
    if finished.returncode != 0:
        reason = finished.stderr.strip() or f"exit status {finished.returncode}"
        raise ToolError(f"{Path(command[0]).name} failed: {reason}")


def _verify(folder: Path) -> None:
    toolchain = open_toolchain(launcher_in(folder))
    for solver in SOLVERS:
        try_solver(toolchain, solver, "stock")
