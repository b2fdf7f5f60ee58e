"""Rosters as CSV: a row for each person, and a column for each day."""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from pyslide import files
from pyslide.errors import InputError
from slidegen.names import one_line, suggestion

Value = str | int

MAX_BYTES = 10_000_000
_SEPARATORS = ",;\t|"
_LINES_SAMPLED = 50
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")


@dataclass(frozen=True)
class Roster:
    rows: Sequence[Sequence[Value]]
    names: Sequence[str]
    """One for each row. A row with no name is called "row N"."""
    days: Sequence[str] = ()
    """The header's text for each day, if there is a header."""
    columns: Mapping[str, Sequence[int | None]] = field(default_factory=dict)
    """Each column of integers that was asked for and found. An empty cell is None."""
    skipped: Sequence[int] = ()
    """The numbers of the lines that were read as a title or a header."""


class _Line(NamedTuple):
    number: int
    cells: list[str]


class _Spelling:
    """Finds the value that a cell stands for, in any letter case that leaves no doubt."""

    def __init__(self, values: Sequence[Value]) -> None:
        self._values = values
        folded: dict[str, list[Value]] = {}
        for value in values:
            folded.setdefault(str(value).strip().casefold(), []).append(value)
        self._value_of = {text: found[0] for text, found in folded.items() if len(found) == 1}
        self._exact = {str(value).strip(): value for value in values}

    def find(self, cell: str) -> Value | None:
        if cell in self._exact:
            return self._exact[cell]
        if whole := re.fullmatch(rf"({_INTEGER.pattern})([.,]0+)?", cell):
            cell = str(int(whole[1]))
        return self._value_of.get(cell.casefold())

    def count(self, cells: Sequence[str]) -> int:
        return sum(self.find(cell) is not None for cell in cells)

    def value(self, cell: str, place: str) -> Value:
        if (value := self.find(cell)) is None:
            raise InputError(f"{place}: unknown value {cell!r}; {suggestion(cell, map(str, self._values))}")
        return value


def read_roster(
    path: str | os.PathLike[str],
    values: Sequence[Value],
    *,
    blank: Value | None = None,
    columns: Sequence[str] = (),
) -> Roster:
    """Reads a roster as a spreadsheet saves it. A title, a header and a column of names are optional.

    Args:
        values: what a cell may hold.
        blank: what an empty cell stands for. Without it, an empty cell is an error.
        columns: the headings of columns that hold an integer for each person, and are not days.
    """
    spelling = _Spelling(values)
    filler = None if blank is None else spelling.value(str(blank).strip(), "the value for an empty cell")
    lines = _lines(Path(path), spelling)
    front = _front_lines(lines, spelling, has_blank=blank is not None)
    header, body = _header(lines[:front]), lines[front:]
    if not body:
        raise InputError(f"{path}: no row holds any of the values {', '.join(map(str, values[:20]))}")
    name_at, day_columns = _layout(header, body, spelling, has_blank=blank is not None)
    wanted = {heading.casefold(): heading for heading in columns}
    extra = {
        wanted[header[at].casefold()]: at for at in day_columns if header and header[at].casefold() in wanted
    }
    day_columns = [at for at in day_columns if at not in extra.values()]
    names = [
        one_line("" if name_at is None else line.cells[name_at]) or f"row {row}"
        for row, line in enumerate(body, 1)
    ]

    def entry(line: _Line, name: str, day: int, cell: str) -> Value:
        if (value := spelling.find(cell) if cell else filler) is not None:
            return value
        place = f"{path}:{line.number}: {name}, day {day}"
        if not cell:
            raise InputError(f"{place}: the cell is empty; fill it in, or say what it means with --blank")
        return spelling.value(cell, place)

    return Roster(
        [
            [entry(line, name, day, line.cells[at]) for day, at in enumerate(day_columns, 1)]
            for line, name in zip(body, names, strict=True)
        ],
        names,
        [one_line(header[at]) for at in day_columns] if header else [],
        {heading: [_integer(path, line, at, heading) for line in body] for heading, at in extra.items()},
        [line.number for line in lines[:front]],
    )


def write_roster(
    path: str | os.PathLike[str], rows: Sequence[Sequence[object]], names: Sequence[object] | None = None
) -> None:
    """Writes a header and a column of names too, as `read_roster` reads them."""
    if names is not None and len(names) != len(rows):
        raise InputError(f"names must have one name for each row: {len(rows)}, not {len(names)}")
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(["name", *range(1, max(map(len, rows), default=0) + 1)])
    for name, row in zip(names or range(1, len(rows) + 1), rows, strict=True):
        writer.writerow(map(_as_text, [name, *row]))
    text = stream.getvalue()
    # Without the byte-order mark, Excel reads the file in the system's old code page.
    files.write_text(Path(path), text if text.isascii() else f"\ufeff{text}")


def write_solution(
    path: str | os.PathLike[str],
    solution: Mapping[str, object],
    row_names: Callable[[str], Sequence[str] | None] = lambda _: None,
) -> None:
    """Writes the one two-dimensional variable of a solution. `row_names` is given that variable's name."""
    grids = {name: value for name, value in solution.items() if _is_grid(value)}
    if len(grids) != 1:
        found = f"has {', '.join(grids)}" if grids else "has none"
        raise InputError(
            f"a roster is the one two-dimensional output variable, but the model {found}; "
            "mark just that one with `:: add_to_output`"
        )
    ((name, grid),) = grids.items()
    assert isinstance(grid, list)
    write_roster(path, grid, row_names(name))


def _is_grid(value: object) -> bool:
    if not isinstance(value, list) or not value:
        return False
    return all(isinstance(row, list) and not any(isinstance(cell, list) for cell in row) for row in value)


def _as_text(cell: object) -> str:
    """An apostrophe keeps a spreadsheet from reading `=A1` as a formula, or `6-14` as a date."""
    if isinstance(cell, int) and not isinstance(cell, Enum):
        return str(int(cell))
    text = "" if cell is None else cell.name if isinstance(cell, Enum) else str(cell)
    if len(text) > 2 and text[0] == text[-1] == "'":
        text = text[1:-1]  # MiniZinc's quotes round the name of an enum's member.
    return f"'{text}" if re.match(r"\s*[-=+@'0-9]|[\t\r]", text) else text


def _text(path: Path) -> str:
    content = files.read_bytes(path, MAX_BYTES)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: this is a workbook; save the sheet as CSV")
    try:
        return files.decode(content, path)
    except InputError:
        if b"\0" in content or content.startswith(codecs.BOM_UTF8):
            raise
        # What Excel calls plain CSV, in western Europe and the Americas.
        return files.decode(content.decode("cp1252", "replace").encode(), path)


def _lines(path: Path, spelling: _Spelling) -> list[_Line]:
    """Those that are not empty, all of one width. The separator is the one that uncovers most values."""
    text = _text(path)
    if re.match(r'"?sep=.', text):
        text = text[text.find("\n") :]

    def split(source: str, separator: str) -> list[_Line]:
        reader = csv.reader(io.StringIO(source), delimiter=separator, skipinitialspace=True)
        try:
            return [
                _Line(reader.line_num, [cell.strip().removeprefix("'") for cell in row]) for row in reader
            ]
        except csv.Error as error:
            raise InputError(f"{path}:{reader.line_num}: not valid CSV: {error}") from error

    sample = "\n".join([line for line in text.split("\n") if line.strip()][:_LINES_SAMPLED])

    def merit(separator: str) -> tuple[int, int]:
        return sum(spelling.count(line.cells) for line in split(sample, separator)), sample.count(separator)

    used = [separator for separator in _SEPARATORS if separator in sample] or [","]
    lines = [line for line in split(text, max(used, key=merit)) if any(line.cells)]
    width = max((len(line.cells) for line in lines), default=0)
    if width * len(lines) > MAX_BYTES:
        raise InputError(f"{path}: more than the limit of {MAX_BYTES:,} cells")
    return [_Line(line.number, line.cells + [""] * (width - len(line.cells))) for line in lines]


def _names_a_day(cell: str) -> bool:
    word = cell.casefold().rstrip(".")
    return bool(word) and (any(map(str.isdecimal, word)) or any(day.startswith(word) for day in _WEEKDAYS))


def _counts_days(cells: Sequence[str], spelling: _Spelling) -> bool:
    """Whether it is a header, though some of its cells are values: 1, 2, 3 or M, T, W."""
    filled = [cell.casefold() for cell in cells if cell]
    numbers = [int(cell) for cell in filled if _INTEGER.fullmatch(cell)]
    if spelling.count(filled) == len(filled):
        return False
    if cells[0].casefold() == "name":
        return True
    if len(numbers) >= 2 and spelling.count(filled) == spelling.count(list(map(str, numbers))):
        rising = all(b == a + 1 or (a >= 28 and b == 1) for a, b in pairwise(numbers))
        return rising and (not cells[0] or spelling.count(list(map(str, numbers))) < len(numbers))
    days = [cell for cell in filled if any(day.startswith(cell) for day in _WEEKDAYS)]
    return len(days) >= 5 and any(
        all(_WEEKDAYS[(first + at) % 7].startswith(cell) for at, cell in enumerate(days))
        for first in range(7)
    )


def _front_lines(lines: Sequence[_Line], spelling: _Spelling, *, has_blank: bool) -> int:
    """How many lines are a title or a header. A person whose cells are all empty or misspelt is not."""
    leading: list[list[str]] = []
    for line in lines:
        if spelling.count(line.cells) and not _counts_days(line.cells, spelling):
            break
        leading.append([cell for cell in line.cells if cell])
    wide = [at for at, cells in enumerate(leading) if len(cells) >= 2]
    dated = [at for at in wide if 2 * sum(map(_names_a_day, leading[at])) >= len(leading[at])]
    if wide:
        return 1 + (dated[-1] if dated else wide[0])
    has_names = any(not spelling.count(line.cells[:1]) and line.cells[0] for line in lines[len(leading) :])
    return 0 if has_blank and has_names else len(leading)


def _header(front: Sequence[_Line]) -> list[str]:
    """The cells of the fullest line. Where it has none, those of another line."""
    rows = sorted((line.cells for line in reversed(front)), key=lambda cells: -sum(map(bool, cells[1:])))
    rows = [cells for cells in rows if sum(map(bool, cells)) >= 2]
    return [next(filter(None, column), "") for column in zip(*rows, strict=True)]


def _layout(
    header: Sequence[str], body: Sequence[_Line], spelling: _Spelling, *, has_blank: bool
) -> tuple[int | None, list[int]]:
    """The column of names, if there is one, and the columns of days."""
    width = len(body[0].cells)
    used = [at for at in range(width) if (header and header[at]) or any(line.cells[at] for line in body)]
    first = [line.cells[used[0]] for line in body if line.cells[used[0]]]
    headed = (
        bool(header) and not _names_a_day(header[used[0]]) and any(map(_names_a_day, header[used[0] + 1 :]))
    )
    has_names = len(used) > 1 and (headed or 2 * spelling.count(first) < len(first))
    if header:
        return (used[0], used[1:]) if has_names else (None, used)
    stop = width if has_blank else used[-1] + 1
    return (used[0], list(range(used[0] + 1, stop))) if has_names else (None, list(range(stop)))


def _integer(path: object, line: _Line, at: int, heading: str) -> int | None:
    cell = line.cells[at]
    if cell and not _INTEGER.fullmatch(cell):
        raise InputError(f"{path}:{line.number}: {heading} must be a whole number, not {cell!r}")
    return int(cell) if cell else None
