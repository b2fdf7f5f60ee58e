import json
from pathlib import Path

import pytest

from pyslide import InputError
from pyslide.bench.results import Results
from support import run_pyslide

# Written by release 0.1.0. Never change it.
FROZEN = Path(__file__).with_name("samples") / "results_format_1.jsonl"
HEADER, FIRST, *REST = FROZEN.read_text(encoding="utf-8").splitlines()


def test_format_1_still_opens(tmp_path):
    (tmp_path / "results.jsonl").write_bytes(FROZEN.read_bytes())
    finished = run_pyslide("bench", "--report", "-o", tmp_path)
    assert finished.returncode == 0, finished.stderr
    assert finished.stdout == (tmp_path / "report.md").read_text(encoding="utf-8")
    assert (tmp_path / "results.jsonl").read_bytes() == FROZEN.read_bytes()
    records = Results(FROZEN).records
    assert len(records) == 1 + len(REST)
    for stored, record in zip(map(json.loads, [FIRST, *REST]), records.values(), strict=True):
        assert {name: getattr(record, name) for name in stored} == stored
        assert f"| {record.encoding} " in finished.stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(encoding, tmp_path):
    (tmp_path / "copy").write_text(FROZEN.read_text() + "\n", encoding=encoding, newline="\r\n")
    assert Results(tmp_path / "copy").records == Results(FROZEN).records


def test_a_line_cut_short_is_dropped_and_the_file_goes_on(tmp_path, record):
    path = tmp_path / "results.jsonl"
    path.write_text(f"{HEADER}\n{FIRST}\n{REST[0][:50]}")
    results = Results(path)
    (kept,) = results.records.values()
    results.add(record("logic", "new", 2.0))
    results.add(record("logic", "new", 1.0))
    assert list(Results(path).records.values()) == [kept, record("logic", "new", 1.0)]


def changed(**fields):
    return f"{HEADER}\n{json.dumps(json.loads(FIRST) | fields)}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("my notes\n", ":1: not a results file"),
        ('{"format": "pyslide-bench", "version": 99}\n', ":1: has version 99"),
        (f"{HEADER}\n{FIRST[:50]}\n{FIRST}\n", ":2: not the record of a run"),
        (changed(seconds="fast"), ":2: seconds is missing or has the wrong type"),
        (changed(seconds=float("inf")), ":2: seconds is out of range"),
        (changed(failures=10**400), ":2: failures is out of range"),
        (changed(time_limit=0), ":2: seconds and time_limit must be positive"),
        (changed(status="done"), ":2: status must be one of"),
    ],
    ids=range(8),
)
def test_a_damaged_file_is_refused_with_its_line(text, message, tmp_path):
    (tmp_path / "results.jsonl").write_text(text)
    with pytest.raises(InputError, match=message):
        Results(tmp_path / "results.jsonl")
