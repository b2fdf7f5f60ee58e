"""Internal. Writes generated files whole or not at all, and never over a file of the user's."""

import contextlib
import tempfile
from collections.abc import Mapping
from pathlib import Path

from pyslide.errors import InputError
from slidegen.render import MARK_WORDS


def write_library(folder: Path, files: Mapping[str, str]) -> None:
    """Adds the files, named relative to the folder. Each must carry the mark on its first line."""
    write_generated({folder / name: text for name, text in files.items()})


def write_generated(files: Mapping[Path, str]) -> None:
    target = Path()
    try:
        for target in files:
            _check_replaceable(target)
        with contextlib.ExitStack() as undo:
            with contextlib.ExitStack() as scratch:
                drafts = {}
                for target, text in files.items():
                    _make_folder(target.parent, undo)
                    staging = tempfile.TemporaryDirectory(dir=target.parent, prefix=".pyslide-")
                    drafts[target] = Path(scratch.enter_context(staging), "draft")
                    drafts[target].write_text(text, encoding="utf-8", newline="\n")
                for target, draft in drafts.items():
                    if target.exists():
                        undo.callback(target.write_bytes, target.read_bytes())
                    else:
                        undo.callback(target.unlink, missing_ok=True)
                    draft.replace(target)
            undo.pop_all()
    except OSError as error:
        raise InputError(f"{target}: cannot write it: {error.strerror}") from error


def _check_replaceable(path: Path) -> None:
    if not (path.exists() or path.is_symlink()):
        return
    if path.is_file() and not path.is_symlink():
        with path.open("rb") as file:
            if MARK_WORDS.encode() in file.readline(200):
                return
    raise InputError(f"{path}: pyslide did not generate it, so it is not overwritten; nothing was written")


def _make_folder(folder: Path, undo: contextlib.ExitStack) -> None:
    if folder.is_dir():
        return
    if folder.exists():
        raise InputError(f"{folder}: expected a folder, but it is a file")
    _make_folder(folder.parent, undo)
    folder.mkdir(exist_ok=True)
    undo.callback(folder.rmdir)
