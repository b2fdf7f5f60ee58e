"""Describes our own solver, `slide-cg`, to MiniZinc, so that it runs without being registered."""

import hashlib
import json
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.driver.scripts import as_executable
from pyslide.errors import InputError
from pyslide.paths import cache_path, library_path

NAME = "slide-cg"
DEFAULT_MEGABYTES = 3000
OLDEST_MINIZINC = (2, 8)
"""The first to write FlatZinc as JSON."""

CONFIGURATION: dict[str, Any] = {
    "id": f"minizinc-slide.unregistered.{NAME}",
    "name": NAME,
    "version": "0.1.0",
    "description": "Column generation for rosters: rows with their own rules, joined by sums",
    "stdFlags": ["-a", "-i", "-n", "-p", "-r", "-s", "-t", "-f", "-v"],
    "extraFlags": [
        ["--memory", "Memory budget in MB", "int", str(DEFAULT_MEGABYTES)],
        ["--progress", "Print the best value, the bound and the gap", "bool", "false"],
        ["--whole-conflict", "Spend no time on making a conflict small", "bool", "false"],
    ],
    "needsSolns2Out": True,
}


def library() -> Path:
    return library_path() / "solvers" / NAME


def command(minizinc: Path, module: str = "pyslide.cg") -> list[str]:
    # -P keeps a file such as random.py, in the user's folder, from being imported in place of the real one.
    return [sys.executable, "-P", "-m", module, "--minizinc", str(minizinc)]


def configuration_file(minizinc: Path) -> Path:
    """A file for MiniZinc's `--solver`. It is kept in the cache, where other processes can share it."""
    configuration = CONFIGURATION | {"inputType": "JSON", "mznlib": str(library())}
    name = hashlib.sha256(repr((configuration, command(minizinc))).encode()).hexdigest()[:16]

    def written(parent: Path) -> Path:
        file = parent / name / f"{NAME}.msc"
        if not file.is_file():
            executable = as_executable(command(minizinc), file.parent)
            files.write_text(file, json.dumps(configuration | {"executable": executable}, ensure_ascii=False))
        return file

    try:
        return written(cache_path() / ".solvers")
    except (InputError, OSError):
        return written(Path(_in_place_of_the_cache().name))


@cache
def _in_place_of_the_cache() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="pyslide-")
