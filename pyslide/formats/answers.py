"""Internal. Reads tables of published answers."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path

from pyslide.errors import InputError
from pyslide.formats.text import Line, read_text

_STATUSES = {"SAT": True, "UNSAT": False, "UNKNOWN": None, "": None}


def read_answers(path: Path) -> dict[str, bool | None]:
    """Whether each file is known to have a solution, from a table with the columns `file` and `status`."""
    answers = {}
    for line in _rows(path, ["file", "status"]):
        name, status = line.fields
        if status.upper() not in _STATUSES:
            raise line.error(f"status must be SAT, UNSAT or UNKNOWN, not {status[:20]!r}")
        answers[name] = _STATUSES[status.upper()]
    return answers


def read_best_known(path: Path, key: Sequence[str]) -> dict[tuple[str, ...], int]:
    """The column `best_known`, by the columns that name an instance."""
    return {
        tuple(line.word(index, name) for index, name in enumerate(key)): line.number(len(key), "best_known")
        for line in _rows(path, [*key, "best_known"])
    }


def _rows(path: Path, columns: Sequence[str]) -> Iterator[Line]:
    """Each row after the header, cut down to these columns."""
    lines = read_text(path).split("\n")
    first = next((line for line in lines if line.strip()), "")
    table = csv.reader(lines, delimiter=max(",;\t", key=first.count), skipinitialspace=True)
    try:
        rows = [(table.line_num, [cell.strip() for cell in row]) for row in table if "".join(row).strip()]
    except csv.Error as error:
        raise InputError(f"{path}:{table.line_num}: {error}") from error
    header = [name.lower() for name in rows[0][1]] if rows else []
    if not set(columns) <= set(header):
        names = f"{', '.join(columns[:-1])} and {columns[-1]}"
        raise InputError(f"{path}: the first row must name the columns {names}")
    for place, row in rows[1:]:
        cells = dict(zip(header, row, strict=False))
        yield Line(path, place, [cells.get(name, "") for name in columns])
