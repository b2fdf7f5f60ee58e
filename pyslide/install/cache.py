"""The user's cache, which one set-up at a time may change."""

import contextlib
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO

from pyslide import files
from pyslide.driver.toolchain import Toolchain, chosen_suite_file, launcher_in, open_toolchain
from pyslide.paths import cache_path

Say = Callable[[str], None]


@contextlib.contextmanager
def staging(say: Say) -> Iterator[Path]:
    """An empty folder to build in. What a killed set-up left there is cleared."""
    cache_path().mkdir(parents=True, exist_ok=True)
    with (cache_path() / ".lock").open("a") as lock:
        if not _locked(lock):
            say("Waiting for another `pyslide setup` to finish...")
            while not _locked(lock):
                time.sleep(0.5)
        folder = cache_path() / ".staging"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def put_in_place(built: Path, target: Path) -> None:
    """`built` is in the staging folder, where the old `target` goes to be cleared."""
    if target.exists():
        target.rename(built.with_name("old"))
    built.rename(target)


def choose(target: Path) -> Toolchain:
    """Makes it the set-up that is used from now on."""
    files.write_text(chosen_suite_file(), f"{target.name}\n")
    return open_toolchain(launcher_in(target), "pyslide setup")


def _locked(file: IO[str]) -> bool:
    """The lock lasts until the file is closed, or we die."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True
