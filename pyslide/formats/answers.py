"""Internal. Reads a table of published answers."""

import csv
from pathlib import Path

from pyslide.errors import InputError
from pyslide.formats.text import read_text

_STATUSES = {"SAT": True, "UNSAT": False, "UNKNOWN": None, "": None}


def read_answers(path: Path) -> dict[str, bool | None]:
    """Whether each file is known to have a solution, from a table with the columns `file` and `status`."""
    lines = read_text(path).split("\n")
    first = next((line for line in lines if line.strip()), "")
    table = csv.reader(lines, delimiter=max(",;\t", key=first.count), skipinitialspace=True)
    try:
        rows = [(table.line_num, [cell.strip() for cell in row]) for row in table if "".join(row).strip()]
    except csv.Error as error:
        raise InputError(f"{path}:{table.line_num}: {error}") from error
    header = [name.lower() for name in rows[0][1]] if rows else []
    if not {"file", "status"} <= set(header):
        raise InputError(f"{path}: the first row must name the columns file and status")
    answers = {}
    for line, row in rows[1:]:
        cells = dict(zip(header, row, strict=False))
        status = cells.get("status", "")
        if status.upper() not in _STATUSES:
            raise InputError(f"{path}:{line}: status must be SAT, UNSAT or UNKNOWN, not {status[:20]!r}")
        answers[cells.get("file", "")] = _STATUSES[status.upper()]
    return answers
