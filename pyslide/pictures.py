"""Draws rosters and car sequences as SVG. A mistake raises `pyslide.InputError`."""

import os
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from itertools import accumulate, islice
from pathlib import Path

from pyslide import files
from pyslide.errors import InputError
from pyslide.svg import COLOURS, Drawing, text_width

__all__ = ["Picture", "draw_cars", "draw_roster"]

_MOST_CELLS = 200_000
_EMPTY = "#EEEEEE"
_CARS_IN_A_BAND = 50


class Picture(str):
    """The text of an SVG file. Jupyter shows it as the picture."""

    def _repr_svg_(self) -> str:
        return str(self)


def draw_roster(
    roster: Iterable[object],
    path: str | os.PathLike[str] | None = None,
    *,
    off: object = "Off",
    names: Sequence[str] | None = None,
) -> Picture:
    """A row for each person, a column for each day, and a colour for each shift.

    Args:
        roster: a list of rows, or one row, as a solution holds it. A shift is a name or a number.
        path: a `.svg` file to write.
        off: the shift to leave blank.
        names: one for each row, in place of its number.
    """
    rows = [[None if cell is None else _name(cell) for cell in row] for row in _rows(roster, "roster")]
    captions = _captions(names, len(rows), "row")
    used = {cell for row in rows for cell in row if cell and cell != _name(off)}
    shifts = sorted(used, key=lambda shift: (len(shift) if shift.isdecimal() else 0, shift))
    colour = {shift: COLOURS[index % len(COLOURS)] for index, shift in enumerate(shifts)}
    mark = _marks(shifts)

    height, top, week_gap = 18, 44, 5
    width = max([height, *(text_width(text) + 4 for text in mark.values())])
    left = max(map(text_width, captions)) + 16
    xs = [left + day * width + day // 7 * week_gap for day in range(max(map(len, rows)))]
    keys = list(accumulate((text_width(shift) + 28 for shift in shifts), initial=left))
    drawing = Drawing(max(xs[-1] + width, keys[-1]) + 10, top + height * len(rows) + 10)
    for x, shift in zip(keys, shifts, strict=False):
        drawing.add("rect", x=x, y=8, width=12, height=12, fill=colour[shift])
        drawing.text(x + 16, 18, shift)
    for day, x in enumerate(xs, 1):
        drawing.text(x + width / 2, top - 5, str(day), "middle", font_size=9)
    for index, (caption, row) in enumerate(zip(captions, rows, strict=True)):
        y = top + index * height
        drawing.text(left - 6, y + 13, caption, "end")
        for x, cell in zip(xs, row, strict=False):
            drawing.add(
                "rect", x=x, y=y, width=width - 1, height=height - 1, fill=colour.get(cell or "", _EMPTY)
            )
            if cell in mark:
                drawing.text(x + width / 2 - 0.5, y + 13, mark[cell], "middle", fill="white")
    return _finished(drawing, path)


def draw_cars(
    cars: Iterable[Iterable[int]],
    path: str | os.PathLike[str] | None = None,
    *,
    names: Sequence[str] | None = None,
) -> Picture:
    """A column for each car and a row for each option, filled where the car has the option.

    Args:
        cars: for each car in the order of the line, a 0 or 1 for each option.
        path: a `.svg` file to write.
        names: one for each option, in place of its number.
    """
    line = _rows(cars, "cars")
    for number, car in enumerate(line, 1):
        if len(car) != len(line[0]) or any(fitted not in (0, 1) for fitted in car):
            raise InputError(f"cars: car {number} must have a 0 or 1 for each of {len(line[0])} options")
    captions = _captions(names, len(line[0]), "option")

    cell, left = 14, max(map(text_width, captions)) + 16
    band_height = cell * len(captions) + 26
    bands = -(-len(line) // _CARS_IN_A_BAND)
    drawing = Drawing(left + cell * min(len(line), _CARS_IN_A_BAND) + 24, bands * band_height + 10)
    for index, car in enumerate(line):
        band, column = divmod(index, _CARS_IN_A_BAND)
        x, top = left + column * cell, band * band_height + 24
        if column % 10 == 0:
            drawing.text(x, top - 4, f"car {index + 1}", font_size=9)
        for option, fitted in enumerate(car):
            y = top + option * cell
            fill = COLOURS[option % len(COLOURS)] if fitted else _EMPTY
            drawing.add("rect", x=x, y=y, width=cell - 1, height=cell - 1, fill=fill)
            if column == 0:
                drawing.text(left - 6, y + 11, captions[option], "end")
    return _finished(drawing, path)


def _rows(grid: object, argument: str) -> list[list[object]]:
    entries = _entries(grid)
    if entries is None:
        raise InputError(f"{argument} must be a list of rows, or one row, not a {type(grid).__name__}")
    rows: list[list[object]] = []
    cells = 0
    for number, entry in enumerate(entries, 1):
        if (row := _entries(entry)) is None:
            continue
        if any(_entries(cell) is not None for cell in row):
            raise InputError(f"{argument}: row {number} holds a list; draw two dimensions at a time")
        rows.append(row)
        if (cells := cells + len(row)) > _MOST_CELLS:
            break
    if max(cells, len(entries)) > _MOST_CELLS:
        raise InputError(f"{argument}: a picture has at most {_MOST_CELLS:,} cells")
    if 0 < len(rows) < len(entries):
        raise InputError(f"{argument} mixes rows and single values")
    if not any(rows or [entries]):
        raise InputError(f"{argument} is empty")
    return rows or [entries]


def _entries(value: object) -> list[object] | None:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return None
    return list(islice(value, _MOST_CELLS + 1))


def _name(shift: object) -> str:
    return shift.name if isinstance(shift, Enum) else str(shift)


def _captions(names: Sequence[str] | None, count: int, what: str) -> list[str]:
    captions = [_name(name) for name in (range(1, count + 1) if names is None else names)]
    if len(captions) != count:
        raise InputError(f"names must have one name for each {what}: {count}, not {len(captions)}")
    return captions


def _marks(shifts: list[str]) -> dict[str, str]:
    """Initials, if they tell the shifts apart, and otherwise the whole names."""
    initials = {shift: shift[0] if shift[0].isalpha() else shift for shift in shifts}
    return initials if len(set(initials.values())) == len(shifts) else {shift: shift for shift in shifts}


def _finished(drawing: Drawing, path: str | os.PathLike[str] | None) -> Picture:
    picture = Picture(drawing)
    if path is not None:
        if Path(path).suffix.lower() != ".svg":
            raise InputError(f"{path}: a picture is SVG, so the name must end in .svg")
        files.write_text(Path(path), picture)
    return picture
