import pytest

from pyslide import InputError
from pyslide.formats import read_shift_scheduling, to_dzn
from support import ROOT

SMALL = ROOT / "models" / "shift_scheduling" / "small.txt"
TEXT = SMALL.read_text()


def test_each_field_reaches_its_parameter():
    data = read_shift_scheduling(str(SMALL))
    assert (data["staff"], data["days"], data["shifts"]) == (8, 14, 3)
    assert (data["minutes"], data["cannot_follow"]) == ([480, 480, 600, 0], [set(), {1}, {1, 2}])
    limits = ("most_minutes", "least_minutes", "longest_work", "shortest_work", "shortest_rest")
    assert [data[name][7] for name in limits] == [2880, 1920, 3, 1, 3]
    assert (data["most_weekends"][3], data["most_shifts"][7], data["leave"][0]) == (2, [14, 4, 2], {3, 4})
    assert (data["wish"][0][7], data["wish"][2][12]) == ([0, 2, 2, 2], [0, 0, 3, 0])
    assert [data[name][0][0] for name in ("need", "under", "over")] == [2, 100, 1]


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.encode(),
        TEXT.replace("\n", "\r\n\r\n").encode("utf-16"),
        TEXT.replace(",", " ; ").replace("\n", ";;\n").encode("utf-8-sig"),
        TEXT.replace(",", "\t").encode(),
    ],
    ids=["as it is", "windows", "spreadsheet", "tabs"],
)
def test_a_file_reads_as_its_dzn_twin_however_it_is_saved(saved, tmp_path):
    (tmp_path / "copy.txt").write_bytes(saved)
    assert to_dzn(read_shift_scheduling(tmp_path / "copy.txt")) == SMALL.with_suffix(".dzn").read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("SECTION_HORIZON\n", "", ":2: expected SECTION_HORIZON"),
        ("SECTION_COVER", "SECTION_CAVER", "a section must be one of .* not 'SECTION_CAVER'"),
        ("\n14\n", "\n", "SECTION_HORIZON is missing or empty"),
        ("\n14\n", "\n1000000\n", ":3: staff times days times shifts is over the limit"),
        ("L,480,E", "E,480,E", ":8: the shift 'E' is given twice"),
        ("E|L\n", "E|X\n", ":9: a shift must be one of E, L, N, not 'X'"),
        ("N=0,4800", "N,4800", ":13: the limit in SHIFT=LIMIT is missing"),
        ("3,1,3,1\n", "3,1,3\n", r":20: field 8 \(most weekends\) is missing"),
        ("Ben,9", "Ben,14", ":25: a day off must be a whole number from 0 to 13, not '14'"),
        ("Ada,7,E,2", "Ida,7,E,2", "the person must be one of Ada, Ben"),
        ("Ada,7,E,2", "Ada,7,E,2,5", "'5' follows the last field"),
        ("\n1,E,", "\n0,E,", "the cover of shift E on day 0 is given twice"),
        ("13,N,1,100,1\n", "13,N,1,10", "the weight for over is missing"),
        ("13,N,1,100,1\n", "", "SECTION_COVER lacks shift N on day 13"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(old, new, message, tmp_path):
    (tmp_path / "bad.txt").write_text(TEXT.replace(old, new, 1))
    with pytest.raises(InputError, match=message):
        read_shift_scheduling(tmp_path / "bad.txt")


def test_every_public_file_is_read(public_data):
    files = public_data.glob("shift-scheduling/Instance*.txt")
    sizes = {path.stem: list(read_shift_scheduling(path).values())[:3] for path in files}
    assert (sizes["Instance15"], sizes["Instance23"]) == ([45, 42, 6], [100, 364, 16])
