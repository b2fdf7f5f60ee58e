from enum import Enum
from itertools import repeat
from xml.etree import ElementTree

import pytest

from pyslide import InputError
from pyslide.pictures import draw_cars, draw_roster

SVG = "{http://www.w3.org/2000/svg}"
BLANK = "#EEEEEE"


def fills(picture, height):
    """The colours of the cells, as rows from top to bottom."""
    root = ElementTree.fromstring(picture)
    cells = [cell for cell in root.iter(f"{SVG}rect") if cell.get("height") == str(height)]
    rows = {}
    for cell in sorted(cells, key=lambda cell: (float(cell.get("y")), float(cell.get("x")))):
        assert float(cell.get("x")) + float(cell.get("width")) < float(root.get("width"))
        assert float(cell.get("y")) + height < float(root.get("height"))
        rows.setdefault(cell.get("y"), []).append(cell.get("fill"))
    return list(rows.values())


def texts(picture):
    return [text.text for text in ElementTree.fromstring(picture).iter(f"{SVG}text")]


def test_a_roster_has_a_colour_for_each_shift(tmp_path):
    picture = draw_roster(
        [["Day", "Night", "Off"], ["Off", "Day", "Day"]], tmp_path / "a.svg", names=["A", "B"]
    )
    (day, night, blank), second = fills(picture, 17)
    assert len({day, night, blank}) == 3 and blank == BLANK and second == [blank, day, day]
    assert texts(picture) == ["Day", "Night", "1", "2", "3", "A", "D", "N", "B", "D", "D"]
    assert (tmp_path / "a.svg").read_text(encoding="utf-8") == picture == picture._repr_svg_()


def test_one_row_of_numbers_or_of_enum_members_is_a_roster():
    picture = draw_roster([10, 0, 2, None], off=0)
    assert [fill == BLANK for fill in fills(picture, 17)[0]] == [False, True, False, True]
    assert texts(picture)[:2] == ["2", "10"]
    shift = Enum("Shift", "Day Rest")
    assert draw_roster(list(shift), off=shift.Rest) == draw_roster([["Day", "Off"]])


def test_shifts_with_one_initial_are_written_out_and_stay_text():
    names = ["<script>", "Day", "Duty", "é&\x00"]
    assert texts(draw_roster(names))[-4:] == ["<script>", "Day", "Duty", "é& "]


def test_a_long_line_of_cars_wraps():
    cars = [[index % 2, index == 51] for index in range(52)]
    filled = [[fill != BLANK for fill in row] for row in fills(draw_cars(cars), 13)]
    assert filled == [[False, True] * 25, [False] * 50, [False, True], [False, True]]


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: draw_roster([]), "roster is empty"),
        (lambda: draw_roster([[]]), "roster is empty"),
        (lambda: draw_roster({"roster": [1]}), "not a dict"),
        (lambda: draw_roster([[1], 2]), "mixes rows and single values"),
        (lambda: draw_roster([[[1]]]), "row 1 holds a list"),
        (lambda: draw_roster([[1]], names=["a", "b"]), "one name for each row: 1, not 2"),
        (lambda: draw_roster([[1]], "roster.png"), "must end in .svg"),
        (lambda: draw_roster(repeat([1] * 1000)), "at most 200,000 cells"),
        (lambda: draw_cars([[0, 1], [2, 0]]), "car 2 must have a 0 or 1"),
    ],
)
def test_bad_input_is_refused(draw, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=message):
        draw()
    assert list(tmp_path.iterdir()) == []
