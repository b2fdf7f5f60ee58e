import subprocess
import sys

import pytest

from pyslide import InputError
from pyslide.bench.families import FAMILIES
from pyslide.formats import read_csplib, read_nsplib, to_dzn
from pyslide.formats.answers import read_answers, read_best_known
from pyslide.formats.text import SIZE_LIMIT
from support import ROOT

NURSE, CARS = ROOT / "models" / "nurse", ROOT / "models" / "car_sequencing"
SAMPLES = {"nsplib": (read_nsplib, NURSE / "small.nsp"), "csplib": (read_csplib, CARS / "small.txt")}
SAVED_AS = {
    "as it is": lambda text: text.encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", " \n\n")).encode(),
    "other spaces": lambda text: text.replace("\t", "  ").replace(" ", "\t\u00a0").encode(),
    "comments": lambda text: f"# from 1 March\n{text}% end".encode(),
    "dos ending": lambda text: text.encode() + b"\x1a",
}


@pytest.mark.parametrize("saved", SAVED_AS)
@pytest.mark.parametrize("kind", SAMPLES)
def test_a_file_reads_as_its_dzn_twin_however_it_is_saved(kind, saved, tmp_path):
    read, sample = SAMPLES[kind]
    copy = tmp_path / sample.name
    copy.write_bytes(SAVED_AS[saved](sample.read_text()))
    assert to_dzn(read(copy)) == sample.with_name("small.dzn").read_text()


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_nsplib, "", ":1: the file ends before the number of nurses"),
        (read_nsplib, "1 1 3", r":1: the number of shifts .* must be 4, not '3'"),
        (read_nsplib, "1 1 4\n1 x 0 0", ":2: the cover of day 1 must be a whole number .* not 'x'"),
        (read_nsplib, "1 1 4\n-1 0 0 0", ":2: the cover of day 1 must be"),
        (read_nsplib, "1 1 4\n1 0 0 1", ":2: the cover of the free shift on day 1 must be 0"),
        (read_nsplib, "1 1 4\n1 0 0 0\n1 1 1", ":3: the file ends before a preference of nurse 1"),
        (read_nsplib, "1 1 4\n1 0 0 0\n1 1 1 1\n7", ":4: '7' follows the end"),
        (read_nsplib, "1000000 1000000 4\n", "the file ends before the cover of day 1"),
        (read_nsplib, "9" * 5000, "the number of nurses must be"),
        (read_nsplib, " " * (SIZE_LIMIT + 1), "larger than the limit"),
        (read_csplib, "2 1 1\n1\n0\n0 2 1", ":3: the block size of option 1 must be"),
        (read_csplib, "2 1 1\n1\n2\n1 2 1", ":4: the next class number must be 0"),
        (read_csplib, "2 1 1\n1\n2\n0 2 2", ":4: option 1 of class 0 must be"),
        (read_csplib, "2 1 1\n1\n2\n0 3 1", "the demands add up to 3, but there are 2 cars"),
        (read_answers, "name,answer\n1.txt,SAT", "must name the columns file and status"),
        (read_answers, "file,status\n\n1.txt,yes", ":3: status must be SAT, UNSAT or UNKNOWN, not 'yes'"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else value.__name__,
)
def test_a_bad_file_is_refused_with_its_place(read, text, message, tmp_path):
    (tmp_path / "bad").write_text(text)
    with pytest.raises(InputError, match=message):
        read(tmp_path / "bad")


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t"])
def test_answers_read_as_a_spreadsheet_saves_them(separator, tmp_path):
    text = '\nFile,cars,Status\n"1.txt",9,sat\n,,\n2.txt ,9,UNSAT\n3.txt,9\n'.replace(",", separator)
    (tmp_path / "answers.csv").write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert read_answers(tmp_path / "answers.csv") == {"1.txt": True, "2.txt": False, "3.txt": None}


def test_best_known_values_are_read_by_the_columns_that_name_an_instance(tmp_path):
    (path := tmp_path / "answers.csv").write_text("Weeks;scenario;best_known\n1-2;a;70\n\n2-1;a;85\n")
    assert read_best_known(path, ["scenario", "weeks"]) == {("a", "1-2"): 70, ("a", "2-1"): 85}
    path.write_text("file,best_known\na,1 470\n")
    with pytest.raises(InputError, match=":2: best_known must be a whole number"):
        read_best_known(path, ["file"])


def test_the_script_converts_and_never_replaces_its_input(tmp_path):
    source = tmp_path / "cars.txt"
    source.write_bytes((CARS / "small.txt").read_bytes())

    def convert(*words):
        command = [sys.executable, CARS / "read_csplib.py", *words]
        return subprocess.run(command, capture_output=True, text=True, timeout=600)

    assert convert(source).stdout == (CARS / "small.dzn").read_text()
    for words, message in [((source, "-o", source), "would replace"), ((tmp_path / "no",), "cannot read")]:
        finished = convert(*words)
        assert finished.returncode == 2 and message in finished.stderr
    assert source.read_bytes() == (CARS / "small.txt").read_bytes()


def test_every_public_file_is_read(public_data):
    wards = FAMILIES["nurse"].instances(public_data)
    assert len(wards) == 3 * len(list(public_data.glob("nsplib/*/*.nsp")))
    assert {(one.group[:3], one.data["nurses"]) for one in wards} == {("N30", 30), ("N60", 60)}
    assert wards[0].data["cover"][:3] == [[4, 3, 1], [0, 0, 0], [0, 2, 1]]
    lines = {one.name: one for one in FAMILIES["car-sequencing"].instances(public_data)}
    assert (lines["60-01"].data["block"], lines["60-01"].data["demand"][1]) == ([2, 3, 3, 5, 5], 84)
    assert (lines["10-93"].satisfiable, lines["4-72"].satisfiable) == (False, True)
