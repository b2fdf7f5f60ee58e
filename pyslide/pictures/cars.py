"""Internal. Draws a line of cars."""

import os
from collections.abc import Iterable, Sequence

from pyslide.errors import InputError
from pyslide.pictures.arguments import captions_of, rows_of
from pyslide.pictures.picture import Picture, finished
from pyslide.pictures.svg import COLOURS, EMPTY, Drawing, text_width

_CARS_IN_A_BAND = 50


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
    line = rows_of(cars, "cars")
    for number, car in enumerate(line, 1):
        if len(car) != len(line[0]) or any(fitted not in (0, 1) for fitted in car):
            raise InputError(f"cars: car {number} must have a 0 or 1 for each of {len(line[0])} options")
    captions = captions_of(names, len(line[0]), "option")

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
            fill = COLOURS[option % len(COLOURS)] if fitted else EMPTY
            drawing.add("rect", x=x, y=y, width=cell - 1, height=cell - 1, fill=fill)
            if column == 0:
                drawing.text(left - 6, y + 11, captions[option], "end")
    return finished(drawing, path)
