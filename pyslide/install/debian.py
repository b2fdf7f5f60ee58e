"""Internal. Unpacks a Debian suite's MiniZinc and solvers into the user's cache."""

import contextlib
import fcntl
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from pyslide import files
from pyslide.driver.toolchain import SOLVERS, Toolchain, chosen_suite_file, launcher_in, open_toolchain
from pyslide.errors import InputError, ToolError
from pyslide.install import apt
from pyslide.install.launchers import write_launchers
from pyslide.install.trial import try_solver
from pyslide.paths import cache_path

# A pattern may match nothing: in bookworm, `minizinc` brings Gecode, and there is no Chuffed.
_PACKAGES = ("minizinc", "?exact-name(gecode-flatzinc)", "?exact-name(chuffed-flatzinc)")
_UNUSED = ("usr/share/doc", "usr/share/locale", "usr/share/man")


def set_up(suite: str, say: Callable[[str], None]) -> Toolchain:
    """The suite's folder appears in one rename, once its solvers have been seen to work."""
    if not re.fullmatch(r"[a-z]+", suite):
        raise InputError(f"--suite takes the name of a Debian release, such as trixie, not {suite!r}")
    target = cache_path() / suite
    with _staging(say) as staging:
        try:
            _verify(target)
        except ToolError:
            say(f"Downloading MiniZinc and its solvers from Debian {suite}...")
            packages = apt.download(suite, _PACKAGES, staging / "apt")
            say(f"Unpacking {len(packages)} packages into {target}...")
            _unpack(packages, staging / "new")
            _verify(staging / "new")
            if target.exists():
                target.rename(staging / "old")
            (staging / "new").rename(target)
        files.write_text(chosen_suite_file(), f"{suite}\n")
    return open_toolchain(launcher_in(target))


@contextlib.contextmanager
def _staging(say: Callable[[str], None]) -> Iterator[Path]:
    """An empty folder that one set-up at a time may use. What a killed one left there is cleared."""
    cache_path().mkdir(parents=True, exist_ok=True)
    with (cache_path() / ".lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say("Waiting for another `pyslide setup` to finish...")
            fcntl.flock(lock, fcntl.LOCK_EX)
        staging = cache_path() / ".staging"
        shutil.rmtree(staging, ignore_errors=True)
        staging.mkdir()
        try:
            yield staging
        finally:
            shutil.rmtree(staging, ignore_errors=True)


def _unpack(packages: list[Path], folder: Path) -> None:
    root = folder / "root"
    apt.unpack(packages, root)
    for name in _UNUSED:
        shutil.rmtree(root / name, ignore_errors=True)
    write_launchers(folder)


def _verify(folder: Path) -> None:
    toolchain = open_toolchain(launcher_in(folder))
    for solver in SOLVERS:
        if solver == "gecode" or (folder / "bin" / f"fzn-{solver}").exists():
            try_solver(toolchain, solver, "stock")
