"""Whole instances: declarations, objectives, and the two commands."""

import json
import lzma
from itertools import product
from math import prod

import pytest

import pyslide
from support import all_solutions, run_pyslide
from xcsp3.instances import instance, saved, solutions

RISING = instance(
    '<array id="x" size="[3]">0..3</array>', "<slide><list>x[]</list><intension>lt(%0,%1)</intension></slide>"
)
RISES = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]


@pytest.mark.cross_section
def test_cells_have_their_own_domains_or_none(solver, tmp_path):
    variables = """<array id="m" size="[2][3]"><domain for="m[0][0..1]">1 2</domain>
    <domain for="m[][2]">2 7</domain></array>
    <array id="p" size="[2]"><domain for="p[1]">5</domain><domain for="others">-1 3</domain></array>
    <var id="u">0 4</var><var id="v" as="u"/>"""
    constraints = """<allDifferent>m[0][]</allDifferent>
    <ordered><list>u m[1][] v</list><operator>lt</operator></ordered>"""
    right = [(((a, b, 7), (None, None, 2)), (p, 5), 0, 4) for a, b in ((1, 2), (2, 1)) for p in (-1, 3)]
    assert solutions(saved(tmp_path, instance(variables, constraints)), solver) == right


@pytest.mark.cross_section
def test_names_and_notes_stay_text(solver, tmp_path):
    variables = """<var id="output" type="symbolic" note="a&#10;constraint false;">in not-in</var>
    <var id="output_">1</var><var id="allowed_1">2</var><var id="slide">3</var>"""
    constraint = '<intension note="*/ %&#13;constraint false;">ne(output,in)</intension>'
    result = pyslide.solve(
        saved(tmp_path, instance(variables, constraint)), solver=solver, all_solutions=True
    )
    assert result.solutions == [{"output": "not-in", "output_": 1, "allowed_1": 2, "slide": 3}]


OBJECTIVES = {
    "<minimize>x[1]</minimize>": lambda x: x[1],
    "<maximize>sub(mul(x[0],x[1]),x[2])</maximize>": lambda x: x[0] * x[1] - x[2],
    '<minimize type="sum">x[]</minimize>': sum,
    '<maximize type="sum"><list>x[0] x[2]</list><coeffs>3 -2</coeffs></maximize>': lambda x: (
        3 * x[0] - 2 * x[2]
    ),
    '<minimize type="product">x[]</minimize>': prod,
    '<maximize type="minimum">x[]</maximize>': min,
    '<minimize type="maximum"><list>x[]</list><coeffs>2 1 -1</coeffs></minimize>': (
        lambda x: max(2 * x[0], x[1], -x[2])
    ),
    '<minimize type="nValues">x[]</minimize>': lambda x: len(set(x)),
}


@pytest.mark.parametrize("goal", OBJECTIVES)
def test_an_objective_has_its_optimum(goal, solver, tmp_path):
    text = instance(
        '<array id="x" size="[3]">-2 1..3</array>',
        "<slide><list>x[]</list><intension>ne(%0,%1)</intension></slide>",
        f"<objectives>{goal}</objectives><annotations><decision>x[]</decision></annotations>",
    )
    values = [OBJECTIVES[goal](x) for x in product((-2, 1, 2, 3), repeat=3) if x[0] != x[1] != x[2]]
    result = pyslide.solve(saved(tmp_path, text), solver=solver)
    assert result.status.name == "OPTIMAL_SOLUTION"
    assert result.objective == (min if goal.startswith("<min") else max)(values)
    assert OBJECTIVES[goal](result.solutions[-1]["x"]) == result.objective


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("rising.xml", RISING),
        ("rising.xml.lzma", lzma.compress(RISING.encode(), lzma.FORMAT_ALONE)),
        ("rising.xml.xz", lzma.compress(RISING.encode())),
    ],
    ids=["xml", "lzma", "xz"],
)
def test_solve_opens_an_instance(name, content, tmp_path):
    finished = run_pyslide("solve", saved(tmp_path, content, name), "--all", "--json")
    answer = json.loads(finished.stdout)
    assert (finished.returncode, answer["status"]) == (0, "ALL_SOLUTIONS")
    assert sorted(solution["x"] for solution in answer["solutions"]) == RISES


def test_convert_writes_a_model_that_needs_only_the_library(toolchain, solver, tmp_path):
    model = tmp_path / "rising.mzn"
    assert run_pyslide("convert", saved(tmp_path, RISING), "-o", model).returncode == 0
    assert sorted(solution["x"] for solution in all_solutions(toolchain, solver, model.read_text())) == RISES


@pytest.mark.parametrize("words", [["solve"], ["convert", "-o", "kept.mzn"]])
def test_a_refusal_is_one_line_and_changes_nothing(words, tmp_path):
    saved(tmp_path, RISING.replace("slide>", "seqbin>"))
    kept = saved(tmp_path, "% mine", "kept.mzn")
    finished = run_pyslide(*words, "instance.xml", cwd=tmp_path)
    assert (finished.returncode, finished.stdout, kept.read_text()) == (2, "", "% mine")
    assert finished.stderr.startswith("pyslide: instance.xml:4: <seqbin> is not supported")
    assert finished.stderr.count("\n") == 1


def test_convert_does_not_replace_the_instance(tmp_path):
    path = saved(tmp_path, RISING)
    assert run_pyslide("convert", path, "-o", path).returncode == 2
    assert path.read_text() == RISING
