"""What users keep from the first release: a rule file, and a generated folder."""

import itertools
from pathlib import Path

import pytest

from pyslide import library_path, rules
from support import all_solutions

SAMPLES = Path(__file__).with_name("samples")
SHIFTS = "enum Shift = {Day, Night, Off}; array[3..7] of var Shift: x :: add_to_output;"


def ward_allows(x):
    text = "".join(shift[0] for shift in x)
    runs = f"N{text}".split("O")
    return (
        "ND" not in f"N{text}"
        and text[:3] != "NNN"
        and "O" in text
        and all(len(run) <= 3 for run in runs)
        and all(len(run) != 1 for run in runs[:-1])
        and text.count("D") >= text.count("N")
    )


@pytest.mark.cross_section
def test_a_rule_file_with_every_key_means_the_same(toolchain, solver, tmp_path):
    rules.generate(SAMPLES / "rules_v1.toml", tmp_path)
    model = f'include "ward.mzn"; {SHIFTS} constraint ward(x); var int: cost :: add_to_output = ward_cost(x);'
    found = all_solutions(toolchain, solver, model, include=[tmp_path])
    expected = [
        (x, x.count("Night") + 10 * list(itertools.pairwise(x)).count(("Off", "Off")))
        for x in itertools.product(["Day", "Night", "Off"], repeat=5)
        if ward_allows(x)
    ]
    assert expected
    assert sorted((tuple(shift["e"] for shift in one["x"]), one["cost"]) for one in found) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_a_file_saved_on_windows_gives_the_same_library(encoding, tmp_path):
    text = 'name = "n"\nvalues = ["Früh", "Spät"]\n\n[[rule]]\nrun\t=\t["Spät"]\nmax = 2\n'
    (tmp_path / "clean.toml").write_text(text, encoding="utf-8")
    (tmp_path / "saved.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    clean, saved = (rules.generate(tmp_path / f"{name}.toml", tmp_path / name) for name in ("clean", "saved"))
    assert clean.files[0].read_bytes() == saved.files[0].read_bytes()


@pytest.mark.cross_section
def test_an_old_folder_shares_a_model_with_new_ones_and_the_library(toolchain, solver, tmp_path):
    for name, value in (("no_ones", 1), ("no_twos", 2)):
        rules.generate(rules.Rules(name, "0..3", [rules.Forbid([value, value])]), tmp_path / name)
    model = """include "no_zeros.mzn"; include "no_ones.mzn"; include "no_twos.mzn"; include "slide.mzn";
        array[1..3] of var 0..3: x;
        constraint no_zeros(x) /\\ no_ones(x) /\\ no_twos(x) /\\ cardpath(0, x, [| 3, 3 |]);"""
    folders = [SAMPLES / "library_v1", tmp_path / "no_ones", tmp_path / "no_twos", library_path()]
    found = sorted(one["x"] for one in all_solutions(toolchain, solver, model, include=folders))
    assert found == [[a, b, c] for a, b, c in itertools.product(range(4), repeat=3) if a != b != c]
