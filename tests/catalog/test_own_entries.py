"""`pyslide catalog --generate`: a library from a user's entries."""

import itertools
from pathlib import Path

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.cli import main
from pyslide.paths import library_path
from support import all_solutions, run_pyslide

SAMPLE = Path(__file__).parent / "samples/entries_v1.toml"
LOGIC = '[mine]\ncategory = "Logic"\narguments = "a: var, x: var[]"\nmeaning = "m"\n'
AUTO = LOGIC.replace("Logic", "Auto") + 'length = "length(x)"\nholds = "x[i] = a"\n'


def generate(source, folder):
    return main(["catalog", "--generate", str(source), "-o", str(folder)])


def texts(folder):
    return {path.relative_to(folder): path.read_text() for path in folder.rglob("*") if path.is_file()}


def climb(x):
    rises = [
        x[j] - x[i]
        for i, j in itertools.combinations(range(len(x)), 2)
        if x[i : j + 1] == sorted(set(x[i : j + 1]))
    ]
    return max(rises, default=0)


@pytest.mark.cross_section
def test_the_sample_is_right_in_every_context(toolchain, solver):
    def write(_, folder):
        assert generate(SAMPLE, folder) == 0

    def case(name, arguments, holds, strong=False):
        variables = [Variable("a", [0, 1, 3]), Variable("b", [0, 2, 3]), Variable("c", [0, 1, 2, 3])]
        return Case(
            variables,
            f"{name}({arguments})",
            lambda v: holds(**v),
            includes=[f"{name}.mzn"],
            domain_consistent=strong,
            generate=write,
        )

    def swing(step):
        return (step >= 2) - (step <= -2)

    cases = [
        case("longest_climb", "c, [a, b, 3, a]", lambda a, b, c: c == climb([a, b, 3, a])),
        case(
            "rest_after",
            "[a, b, c], [3], 0",
            lambda a, b, c: c != 3 and (a != 3 or b == 0) and (b != 3 or c == 0),
            True,
        ),
        case("swings", "c, [a, b, 3]", lambda a, b, c: c == swing(b - a) + swing(3 - b)),
        case("median", "c, [a, b, 1]", lambda a, b, c: c == sorted([a, b, 1])[1]),
        case("gentle", "[a, b, c]", lambda a, b, c: not a > b < c and climb([a, b, c]) <= 1),
    ]
    assert faults_in(toolchain, solver, cases) == []


def test_it_shares_a_model_with_the_library_and_another_folder(toolchain, tmp_path):
    other = tmp_path / "other.toml"
    other.write_text(LOGIC + 'test = "cat_peak(a, x)"')
    assert run_pyslide("catalog", "--generate", SAMPLE, "-o", tmp_path / "one").returncode == 0
    assert generate(other, tmp_path / "two") == 0
    model = """
        include "gentle.mzn"; include "mine.mzn"; include "slide.mzn"; include "slide_catalog.mzn";
        array[1..3] of var 0..2: x;
        constraint gentle(x) /\\ mine(1, x) /\\ cat_alldifferent(x);
    """
    folders = [tmp_path / "one", tmp_path / "two", library_path()]
    assert all_solutions(toolchain, "gecode", model, include=folders) == [{"x": [1, 2, 0]}]
    assert "function var int: median(" in (tmp_path / "one/median.md").read_text()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_gives_the_same_library(tmp_path, encoding):
    saved = tmp_path / SAMPLE.name
    saved.write_text(SAMPLE.read_text(), encoding=encoding, newline="\r\n")
    assert generate(SAMPLE, tmp_path / "clean") == generate(saved, tmp_path / "saved") == 0
    assert texts(tmp_path / "clean") == texts(tmp_path / "saved")


def test_prose_stays_prose(toolchain, tmp_path):
    source = tmp_path / "entry.toml"
    prose = r"""'*/ constraint false; "\(1) <b> {{ 7 * 7 }}'"""
    entry = LOGIC.replace('"m"', prose) + f'test = "a = sum(x)"\nexpects.{prose} = "true"'
    source.write_text(f'title = "one\\nconstraint false;"\n{entry}')
    assert generate(source, tmp_path) == 0
    model = 'include "mine.mzn"; var 0..5: a; constraint mine(a, [1, 2]);'
    assert all_solutions(toolchain, "gecode", model, include=[tmp_path]) == [{"a": 3}]
    assert "\\<b> {{ 7 \\* 7 }}" in (tmp_path / "mine.md").read_text()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no entry"),
        ("[mine", "not valid TOML"),
        ("version = 2\n" + LOGIC, "`version` is 2"),
        ('name = "mine"', "`name` must stand under a heading"),
        (LOGIC, "[mine]: this Logic entry needs `test`"),
        (LOGIC + 'tset = "a = 1"', "`tset` has no use here; did you mean 'test'?"),
        (LOGIC + "test = 3", "`test` must be a string"),
        (LOGIC + 'test = "a = 1); constraint (false"', "`test` has an unexpected ')'"),
        (LOGIC + 'test = "a % 2 = 1"', "holds a comment"),
        (LOGIC + 'test = "cat_peek(a, x)"', "the catalogue has no cat_peek; did you mean 'cat_peak'?"),
        (LOGIC + 'test = "b = a"\nlet = "var 0..3: b"', "`let` must give a value"),
        (LOGIC + 'determines.b = "1"', "`determines.b` must name an argument"),
        (LOGIC + 'determines.a = "a + 1"', "a is determined"),
        (LOGIC + 'returns.a = "sum(x)"\ntest = "true"', "`returns.a` needs a `test` of a"),
        (LOGIC + 'returns.a = "1"\ndetermines.a = "1"', "either `determines` or `returns`"),
        (LOGIC + 'test = "true"\ninclude = "../x.mzn"', "`include` must name a MiniZinc file"),
        (LOGIC + 'like = "later"', "`like` must name an earlier entry"),
        (LOGIC.replace("Logic", "logic"), "did you mean 'Logic'?"),
        (LOGIC.replace("var[]", "vars[]"), "x has the type 'vars[]'"),
        (LOGIC.replace("x: var[]", "a: var[]") + 'test = "true"', "it is used twice"),
        (LOGIC.replace("a: var", "op: var"), "MiniZinc reserves"),
        (LOGIC.replace("mine", "cat_peak") + 'test = "true"', "cat_peak is already defined"),
        (LOGIC.replace("mine", "sum") + 'test = "true"', "already defined by MiniZinc"),
        (LOGIC.replace("mine", '"../mine"') + 'test = "true"', "is not a MiniZinc name"),
        (AUTO, "`arcs` is missing"),
        (AUTO + 'arcs = "s yse s"', "in the arc 's yse s', 'yse' is no letter; did you mean 'yes'?"),
        (AUTO + 'arcs = ["s yes s", "s yes t"]', "already has an arc for yes"),
        (AUTO + 'arcs = "s yes s: c += 1"', "c must be one of `counters`"),
        (AUTO + 'arcs = "s yes s"\naccept = "t"', "`accept` names the state 't'"),
        (AUTO + 'arcs = "s yes s"\nalphabet = "1..2"', "exactly one signature"),
        (
            AUTO + 'let = "int: k = 1"\ncounters.c = "0"\narcs = "s yes s: c += k"\ntest = "c > 0"',
            "cannot use k",
        ),
        pytest.param("#" * 200_001, "larger than the limit", id="huge"),
    ],
)
def test_a_bad_entry_is_named_and_nothing_is_written(tmp_path, capsys, text, message):
    source = tmp_path / "entry.toml"
    source.write_text(text)
    assert generate(source, tmp_path / "out") == 2
    error = capsys.readouterr().err
    assert str(source) in error
    assert message in error
    assert not (tmp_path / "out").exists()
