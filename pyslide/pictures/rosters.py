"""Internal. Draws a roster."""

import os
from collections.abc import Iterable, Sequence
from itertools import accumulate

from pyslide.errors import InputError
from pyslide.pictures.arguments import captions_of, name_of, rows_of
from pyslide.pictures.picture import Picture, finished
from pyslide.pictures.svg import COLOURS, EMPTY, Drawing, text_width
from slidegen.explain.verdict import Violation

_HARD = "#B00020"


def draw_roster(
    roster: Iterable[object],
    path: str | os.PathLike[str] | None = None,
    *,
    off: object = "Off",
    names: Sequence[str] | None = None,
    violations: Sequence[Sequence[Violation]] | None = None,
) -> Picture:
    """A row for each person, a column for each day, and a colour for each shift.

    Args:
        roster: a list of rows, or one row, as a solution holds it. A shift is a name or a number.
        path: a `.svg` file to write.
        off: the shift to leave blank.
        names: one for each row, in place of its number.
        violations: those of each row, from `pyslide.rules`. Hard ones are outlined, soft ones underlined.
    """
    rows = [[None if cell is None else name_of(cell) for cell in row] for row in rows_of(roster, "roster")]
    captions = captions_of(names, len(rows), "row")
    if violations is not None and len(violations) != len(rows):
        raise InputError(f"violations must have a list for each row: {len(rows)}, not {len(violations)}")
    used = {cell for row in rows for cell in row if cell and cell != name_of(off)}
    shifts = sorted(used, key=lambda shift: (len(shift) if shift.isdecimal() else 0, shift))
    colour = {shift: COLOURS[index % len(COLOURS)] for index, shift in enumerate(shifts)}
    mark = _marks(shifts)

    height, top, week_gap = 18, 44, 5
    pitch = height if violations is None else height + 7
    width = max([height, *(text_width(text) + 4 for text in mark.values())])
    left = max(map(text_width, captions)) + 16
    xs = [left + day * width + day // 7 * week_gap for day in range(max(map(len, rows)))]
    keys = list(accumulate((text_width(shift) + 28 for shift in shifts), initial=left))
    drawing = Drawing(max(xs[-1] + width, keys[-1]) + 10, top + pitch * len(rows) + 10)
    for x, shift in zip(keys, shifts, strict=False):
        drawing.add("rect", x=x, y=8, width=12, height=12, fill=colour[shift])
        drawing.text(x + 16, 18, shift)
    for day, x in enumerate(xs, 1):
        drawing.text(x + width / 2, top - 5, str(day), "middle", font_size=9)
    for index, (caption, row) in enumerate(zip(captions, rows, strict=True)):
        y = top + index * pitch
        drawing.text(left - 6, y + 13, caption, "end")
        for x, cell in zip(xs, row, strict=False):
            drawing.add(
                "rect", x=x, y=y, width=width - 1, height=height - 1, fill=colour.get(cell or "", EMPTY)
            )
            if cell in mark:
                drawing.text(x + width / 2 - 0.5, y + 13, mark[cell], "middle", fill="white")
        for violation in violations[index] if violations else ():
            for first, last in _stretches(violation, len(row)):
                _mark(drawing, violation, xs[first - 1], y, xs[last - 1] + width - xs[first - 1], height)
    return finished(drawing, path)


def _stretches(violation: Violation, days: int) -> list[tuple[int, int]]:
    """One that lies wholly before the roster is shown on the first day, which ends it."""
    if 1 <= violation.last < violation.first:
        return [(violation.first, days), (1, violation.last)]
    return [(max(1, violation.first), min(days, max(1, violation.last)))] if days else []


def _mark(drawing: Drawing, violation: Violation, x: float, y: float, width: float, height: float) -> None:
    tip = f"{violation.title} is {violation.describe('day', 'days')}"
    if violation.weight is None:
        box = {"x": x - 1, "y": y - 1, "width": width + 1, "height": height + 1}
        drawing.add("rect", None, tip, fill=_HARD, fill_opacity=0.1, stroke=_HARD, stroke_width=2, **box)
    else:
        drawing.add("rect", None, tip, x=x, y=y + height + 1, width=width - 1, height=3, fill="#333333")


def _marks(shifts: list[str]) -> dict[str, str]:
    """Initials, if they tell the shifts apart, and otherwise the whole names."""
    initials = {shift: shift[0] if shift[0].isalpha() else shift for shift in shifts}
    return initials if len(set(initials.values())) == len(shifts) else {shift: shift for shift in shifts}
