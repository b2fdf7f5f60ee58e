"""Makes a command into something that MiniZinc can start as a solver."""

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from pyslide import files


def as_executable(words: Sequence[str], folder: Path) -> str | list[str]:
    """The `executable` of a solver configuration that runs the command. It may write a script in `folder`."""
    if sys.platform == "win32":
        return list(words)
    # MiniZinc follows links, which would take Python out of its virtual environment.
    files.write_text(folder / "run", f'#!/bin/sh\nexec {shlex.join(words)} "$@"\n', executable=True)
    return str(folder / "run")
