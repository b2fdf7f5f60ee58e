"""Unpacks a Debian release's MiniZinc and solvers into the user's cache."""

import re
import shutil
from pathlib import Path

from pyslide.driver.toolchain import SOLVERS, Toolchain, launcher_in, open_toolchain
from pyslide.errors import InputError, ToolError
from pyslide.install import apt, cache
from pyslide.install.launchers import write_launchers
from pyslide.install.trial import HIGHS, highs_fault, try_solver
from pyslide.paths import cache_path

_HIGHS_PACKAGE = "libhighs1"
# A pattern may match nothing: in Debian 12, `minizinc` brings Gecode, and there is no Chuffed or HiGHS.
_OPTIONAL = ("gecode-flatzinc", "chuffed-flatzinc", _HIGHS_PACKAGE)
_PACKAGES = ("minizinc", *(f"?exact-name({name})" for name in _OPTIONAL))
_UNUSED = ("usr/share/doc", "usr/share/locale", "usr/share/man")


def set_up(suite: str, say: cache.Say) -> Toolchain:
    """The suite's folder appears in one rename, once its solvers have been seen to work."""
    if not re.fullmatch(r"[a-z]+", suite):
        raise InputError(f"--suite takes the name of a Debian release, such as trixie, not {suite!r}")
    target = cache_path() / suite
    with cache.staging(say) as staging:
        try:
            toolchain = _verified(target)
        except ToolError:
            say(f"Downloading MiniZinc and its solvers from Debian {suite}...")
            packages = apt.download(suite, _PACKAGES, staging / "apt")
            say(f"Unpacking {len(packages)} packages into {target}...")
            _unpack(packages, staging / "new")
            _verified(staging / "new")
            cache.put_in_place(staging / "new", target)
        else:
            if toolchain.knows(HIGHS) and highs_fault(toolchain):
                _add_highs(suite, target, staging, say)
        return cache.choose(target)


def _unpack(packages: list[Path], folder: Path) -> None:
    root = folder / "root"
    apt.unpack(packages, root)
    for name in _UNUSED:
        shutil.rmtree(root / name, ignore_errors=True)
    for library in _highs_libraries(root):
        # MiniZinc loads it under this name, which Debian keeps for its development package.
        library.with_name("libhighs.so").symlink_to(library.name)
    write_launchers(folder)


def _add_highs(suite: str, folder: Path, staging: Path, say: cache.Say) -> None:
    """To a set-up made without it. One file appears, so whatever is running there is not disturbed."""
    say(f"Adding HiGHS from Debian {suite}...")
    try:
        packages = apt.download(suite, [_HIGHS_PACKAGE], staging / "apt")
    except ToolError as error:
        # The rest works, so being offline is no reason to stop.
        say(f"HiGHS was not added: {error}")
        return
    apt.unpack([path for path in packages if path.name.startswith(_HIGHS_PACKAGE)], staging / "highs")
    for library in _highs_libraries(staging / "highs"):
        place = folder / "root" / library.relative_to(staging / "highs")
        library.resolve().replace(place.with_name("libhighs.so"))


def _highs_libraries(root: Path) -> list[Path]:
    return list(root.glob("usr/lib/*/libhighs.so.1"))


def _verified(folder: Path) -> Toolchain:
    toolchain = open_toolchain(launcher_in(folder))
    for solver in SOLVERS:
        if solver == "gecode" or (folder / "bin" / f"fzn-{solver}").exists():
            try_solver(toolchain, solver, "stock")
    return toolchain
