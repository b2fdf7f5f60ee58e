"""Finds the MiniZinc to use, and its solvers."""

import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from pyslide import process
from pyslide.errors import ToolError


@dataclass(frozen=True)
class Toolchain:
    executable: Path
    version: tuple[int, ...]

    def command(self, solver: str) -> list[str]:
        """The start of a command that runs the stock solver, with nothing of ours added."""
        return [str(self.executable), "--solver", solver]


def find_toolchain(minizinc: str | Path | None = None) -> Toolchain:
    found = shutil.which(minizinc or os.environ.get("PYSLIDE_MINIZINC") or "minizinc")
    if found is None:
        raise ToolError("MiniZinc was not found; run `pyslide setup`")
    version = re.search(r"version (\d+)\.(\d+)\.(\d+)", process.run([found, "--version"]).stdout)
    if version is None:
        raise ToolError(f"{found} is not MiniZinc")
    return Toolchain(Path(found), tuple(map(int, version.groups())))
