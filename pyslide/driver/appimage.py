"""Gives lasting paths to the files of a MiniZinc that is packed as an AppImage.

An AppImage is mounted at a new place for each run, so a path that one run names is gone by the next. The
first time, MiniZinc is made to run a "solver" that copies the mount into the cache. Paths then lead there.
"""

import hashlib
import json
import os
import tempfile
from pathlib import Path

from pyslide.driver import process
from pyslide.driver.scripts import as_executable
from pyslide.errors import ToolError
from pyslide.paths import cache_path

# MiniZinc adds `--stdlib-dir FOLDER` to our two arguments.
_COPY = 'cp -pRP "$4/$1/." "$2" && chmod -R u+w "$2" && touch "$2/.complete"; echo =====UNKNOWN====='


def within_mount(path: Path) -> Path | None:
    """The rest of a path that leads into a mount which is gone, or is about to go."""
    for folder in reversed(path.parents):
        if folder.name.startswith((".mount_", "appimage_extracted_")) or not os.path.exists(folder):  # noqa: PTH110
            return path.relative_to(folder)
    return None


def lasting_copy(minizinc: Path, share: Path) -> Path:
    """A copy of the whole mount. `share` is MiniZinc's share folder, within the mount."""
    image = minizinc.resolve()
    identity = f"{image} {image.stat().st_size} {image.stat().st_mtime_ns}"
    copy = cache_path() / ".appimages" / hashlib.sha256(os.fsencode(identity)).hexdigest()[:16]
    if copy.is_dir():
        return copy
    copy.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=copy.parent) as name:
        scratch = Path(name)
        words = ["/bin/sh", "-c", _COPY, "sh", "../" * len(share.parts), str(scratch / "copy")]
        copier = {"id": "copier", "name": "copier", "version": "1", "needsStdlibDir": True}
        (scratch / "copier.msc").write_text(
            json.dumps(copier | {"executable": as_executable(words, scratch)})
        )
        (scratch / "model.mzn").write_text("var bool: b;")
        finished = process.run([minizinc, "--solver", scratch / "copier.msc", scratch / "model.mzn"])
        if not (scratch / "copy" / ".complete").is_file():
            raise ToolError(f"cannot copy the files of {image} to {copy}: {finished.stderr.strip()}")
        try:
            (scratch / "copy").rename(copy)
        except OSError:
            if not copy.is_dir():  # Else another process was first.
                raise
    return copy
