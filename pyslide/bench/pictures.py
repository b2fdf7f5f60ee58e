"""Internal. Rosters and car sequences as SVG."""

from collections.abc import Sequence

from pyslide.bench.svg import COLOURS, Drawing

_EMPTY = "#EEEEEE"
_CARS_IN_A_BAND = 50


def roster(rows: Sequence[Sequence[str]]) -> str:
    """A row for each person, with the name of each day's shift, or "" for a day off."""
    cell, left, top, week_gap = 18, 34, 44, 5
    shifts = sorted({shift for row in rows for shift in row} - {""})
    colour = {shift: COLOURS[index % len(COLOURS)] for index, shift in enumerate(shifts)}
    days = max(map(len, rows))
    xs = [left + day * cell + day // 7 * week_gap for day in range(days)]
    drawing = Drawing(max(xs[-1] + cell, left + 80 * len(shifts)) + 10, top + cell * len(rows) + 10)
    for index, shift in enumerate(shifts):
        drawing.add("rect", x=left + 80 * index, y=8, width=12, height=12, fill=colour[shift])
        drawing.text(left + 80 * index + 16, 18, shift)
    for day, x in enumerate(xs, 1):
        drawing.text(x + cell / 2, top - 5, str(day), "middle", font_size=9)
    for index, row in enumerate(rows):
        y = top + index * cell
        drawing.text(left - 6, y + 13, str(index + 1), "end")
        for x, shift in zip(xs, row, strict=False):
            drawing.add("rect", x=x, y=y, width=cell - 1, height=cell - 1, fill=colour.get(shift, _EMPTY))
            if shift:
                drawing.text(x + cell / 2 - 0.5, y + 13, shift[0], "middle", fill="white")
    return str(drawing)


def car_sequence(cars: Sequence[Sequence[int]], captions: Sequence[str]) -> str:
    """A column for each car, filled where it has the option."""
    cell, left = 14, 60
    band_height = cell * len(captions) + 26
    bands = -(-len(cars) // _CARS_IN_A_BAND)
    drawing = Drawing(left + cell * min(len(cars), _CARS_IN_A_BAND) + 10, bands * band_height + 10)
    for index, car in enumerate(cars):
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
    return str(drawing)
