"""`pyslide catalog [WORD]`."""

import re

import pytest

from pyslide.cli import main
from slidegen.catalog.entries import catalog


@pytest.fixture
def show(capsys):
    def run(*words):
        assert main(["catalog", *words]) == 0
        return capsys.readouterr().out

    return run


def test_without_a_word_every_name_is_listed(show):
    assert set(re.findall(r"\bcat_(\w+)", show())) == catalog().keys()


@pytest.mark.parametrize("word", ["peak", "cat_peak", "PEAK"])
def test_an_exact_name_comes_first_with_signature_meaning_and_example(show, word):
    first = show(word).split("\n\n")[0]
    assert first.startswith(
        "predicate cat_peak(var int: n, array[int] of var int: x)\nfunction var int: cat_peak("
    )
    assert "x has n peaks" in first
    assert "Example: cat_peak(2, [1, 4, 4, 2, 5, 1])" in first


def test_meanings_are_searched_for_every_word(show):
    assert re.findall(r"predicate (\w+)", show("follows", "constant")) == ["cat_stretch_circuit"]


def test_underscores_do_not_matter(show):
    assert show("all_different").startswith("predicate cat_alldifferent(")


def test_a_miss_says_why(show):
    assert "did you mean 'inflexion'?" in show("inflection")
    assert "visible is in the Global Constraint Catalogue, but not in this library" in show("visible")


@pytest.mark.parametrize(
    "words", [["--generate", "a.toml"], ["-o", "out"], ["x", "--generate", "a", "-o", "b"]]
)
def test_flags_that_do_not_fit_together_are_refused(capsys, words):
    assert main(["catalog", *words]) == 2
    assert "--generate" in capsys.readouterr().err
