"""A roster is the same however a spreadsheet saved it, and no person is ever dropped."""

import csv

import pytest

from pyslide import InputError
from pyslide.formats import read_roster, write_roster
from pyslide.formats.roster import write_solution

VALUES = ["Früh", "M", "Off"]
ROWS = [["Früh", "M", "Off", "Off", "M"], ["Off", "Off", "M", "Früh", "M"]]
BODY = "Ann,Früh,M,Off,Off,M\nBo,Off,Off,M,Früh,M\n"
HEADER = "name,1,2,3,4,5\n"


def read(tmp_path, text, values=VALUES, encoding="utf-8", **options):
    (tmp_path / "r.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "r.csv", values, **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        BODY,
        HEADER + BODY,
        (HEADER + BODY).replace(",", ";").replace("\n", "\r\n"),
        (HEADER + BODY).replace(",", "\t"),
        (HEADER + BODY).replace(",", " , ").upper().replace("ANN", "Ann").replace("BO", "Bo"),
        "sep=;\n" + BODY.replace(",", ";"),
        "Ward 7, March\n\n" + (HEADER + BODY).replace(",", ";"),
        "March,,,,,\n,,,,,\n,1 Mar,2 Mar,3 Mar,4 Mar,5 Mar\nWho,M,T,W,T,F\n" + BODY + ",,,,,\n\n",
        "March\n" + BODY,
        "Name,Mo,Di,Mi,Do,Fr\n" + BODY,
        (HEADER + BODY).replace("\n", ",,\n"),
        "," + (HEADER + BODY).replace("\n", "\n,"),
    ],
)
def test_every_way_to_save_it_gives_the_same_rows(tmp_path, text, encoding):
    roster = read(tmp_path, text, encoding=encoding)
    assert (roster.rows, roster.names) == (ROWS, ["Ann", "Bo"])


@pytest.mark.parametrize("header", ["", "Mon,Tue,Wed,Thu,Fri\n", "1,2,3,4,5\n"])
def test_names_are_optional(tmp_path, header):
    roster = read(tmp_path, header + BODY.replace("Ann,", "").replace("Bo,", ""))
    assert (roster.rows, roster.names) == (ROWS, ["row 1", "row 2"])


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1,2,3\n3,3,1\n", [[1, 2, 3], [3, 3, 1]]),
        ("Ann,1,2,3\nBo,3,3,1\n", [[1, 2, 3], [3, 3, 1]]),
        ("name,1,2,3\n1,1,2,3\n2,3,3,1\n", [[1, 2, 3], [3, 3, 1]]),
        ("1,2,3,4\n3,3,1,1\n", [[3, 3, 1, 1]]),
    ],
)
def test_a_header_is_told_from_integer_values(tmp_path, text, rows):
    assert read(tmp_path, text, [1, 2, 3]).rows == rows


@pytest.mark.parametrize("header", ["", "name,1,2,3\n"])
def test_a_person_with_only_empty_cells_is_kept(tmp_path, header):
    roster = read(tmp_path, header + "Ann,,,\nBo,M,,\n", blank="off")
    assert roster.rows == [["Off"] * 3, ["M", "Off", "Off"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + BODY.replace("Off,Off,M\n", "Off,,M\n"), r"r.csv:2: Ann, day 4: the cell is empty"),
        (HEADER + "Cy,X,X,X,X,X\n" + BODY, r"r.csv:2: Cy, day 1: unknown value 'X'"),
        (BODY + "Cy,M,Of,M,M,M\n", r"r.csv:3: Cy, day 2: unknown value 'Of'; did you mean 'Off'"),
        (BODY + "Cy,M\n", r"r.csv:3: Cy, day 2: the cell is empty"),
        (HEADER, "no row holds any of the values"),
        ("", "no row holds any of the values"),
        ("PK\x03\x04", "save the sheet as CSV"),
    ],
)
def test_a_mistake_names_its_cell(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


def test_a_column_may_hold_a_number_for_each_person(tmp_path):
    roster = read(tmp_path, "name,Cap,1,2\nAnn,48,M,M\nBo,,Off,M\n", columns=["cap", "other"])
    assert (roster.rows, roster.columns) == ([["M", "M"], ["Off", "M"]], {"cap": [48, None]})


def test_written_cells_stay_text_and_are_read_back(tmp_path):
    values = ["=A1", "6-14", "@x", "a,b", "Früh"]
    write_roster(tmp_path / "r.csv", [values], ["+Ann"])
    with (tmp_path / "r.csv").open(encoding="utf-8-sig") as file:
        assert list(csv.reader(file))[1] == ["'+Ann", "'=A1", "'6-14", "'@x", "a,b", "Früh"]
    roster = read_roster(tmp_path / "r.csv", values)
    assert (roster.rows, roster.names) == ([values], ["+Ann"])


def test_a_solution_needs_one_grid(tmp_path):
    write_solution(tmp_path / "r.csv", {"x": [[True, False], [False, True]], "cost": 3, "y": [1]})
    assert read_roster(tmp_path / "r.csv", [0, 1]).rows == [[1, 0], [0, 1]]
    with pytest.raises(InputError, match="the model has x, y"):
        write_solution(tmp_path / "r.csv", {"x": [[1]], "y": [[2]]})
