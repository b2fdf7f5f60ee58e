"""The names of a matrix's rows, which MiniZinc leaves out of a solution in JSON."""

import json
import re
import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from pyslide.driver.job import Job
from pyslide.driver.run import run
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import PyslideError

_MARK = "pyslide_rows="


def row_names(toolchain: Toolchain, job: Job, matrix: str) -> list[str] | None:
    """The members of the first index set, or None if they cannot be had.

    The model is compiled again with one more declaration, which prints them and aborts before any constraint.
    """
    if Path(job.model).suffix.lower() != ".mzn":
        return None
    shown = f"showJSON([show(row) | row in index_set_1of2('{matrix}')])"
    log: list[str] = []
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch, suppress(PyslideError):
        probe = Path(scratch, "pyslide_rows.mzn")
        probe.write_text(f'bool: pyslide_rows = abort(trace("{_MARK}" ++ {shown} ++ "\\n", ""));', "utf-8")
        run(toolchain, replace(job, data=[*job.data, probe], progress=False), on_log=log.append)
    found = re.search(f"{_MARK}(.*)", "\n".join(log))
    return [name.strip("'") for name in json.loads(found[1])] if found else None
