"""Past the length of a closed ring, Chuffed gets runs and forbidden rows as clauses."""

import itertools
from random import Random

import pytest

from pyslide import rules
from pyslide.check.strategies.random_rules import as_rules
from pyslide.reference import rule_sets as oracle
from pyslide.rules import Count, Forbid, Rules, Run
from slidegen.rules import compiler
from support import all_solutions, flatzinc

VALUES = [1, 2, 4]
ROTA = [Run([1, 2], min=2, max=4), Run([4], min=2), Forbid([2, 1])]


@pytest.fixture
def every_ring_is_long(monkeypatch):
    monkeypatch.setattr(compiler, "CYCLE_EDGES", 0)


def drawn(seed):
    random = Random(seed)
    listed = []
    for _ in range(random.randint(1, 2)):
        low = random.randint(0, 3)
        most = {"max": random.randint(low, 4)} if random.random() < 0.7 else {}
        listed.append({"run": random.sample(VALUES, random.choice([1, 1, 2, 2, 3])), "min": low, **most})
    listed += [
        {"forbid": random.choices(VALUES, k=random.randint(2, 3))} for _ in range(random.randint(1, 2))
    ]
    return {"values": VALUES, "circular": True, "rule": listed}


def generated_for(table, folder):
    rules.generate(as_rules(table, "n"), folder)
    return {"include": [folder]}


@pytest.mark.usefixtures("every_ring_is_long")
@pytest.mark.parametrize("seed", range(16))
def test_the_solutions_are_those_of_the_rules(toolchain, solver, tmp_path, seed):
    table, length = drawn(seed), 4 + seed % 4
    domain = "-1000000..1000000" if seed % 3 == 0 else "0..5"
    model = f'include "n.mzn"; array[1..{length}] of var {domain}: x; constraint n(x);'
    found = all_solutions(toolchain, solver, model, **generated_for(table, tmp_path))
    words = map(list, itertools.product(VALUES, repeat=length))
    assert sorted(one["x"] for one in found) == [word for word in words if oracle.allows(table, word)]


@pytest.mark.cross_section
@pytest.mark.usefixtures("every_ring_is_long")
@pytest.mark.parametrize(
    ("use", "holds"),
    [
        ("n(x) /\\ b", lambda allowed, b: allowed and b),
        ("b <-> n(x)", lambda allowed, b: allowed == b),
        ("b -> n(x)", lambda allowed, b: allowed or not b),
        ("b /\\ not n(x)", lambda allowed, b: b and not allowed),
    ],
)
def test_every_context_keeps_the_meaning(toolchain, solver, tmp_path, use, holds):
    table = {
        "values": [1, 2],
        "circular": True,
        "rule": [{"run": [1], "min": 2, "max": 3}, {"forbid": [2, 2, 2]}],
    }
    model = f'include "n.mzn"; array[1..6] of var 1..3: x; var bool: b; constraint {use};'
    found = all_solutions(toolchain, solver, model, **generated_for(table, tmp_path))
    assert sorted((one["x"], one["b"]) for one in found) == [
        (word, b)
        for word in map(list, itertools.product([1, 2, 3], repeat=6))
        for b in (False, True)
        if holds(oracle.allows(table, word), b)
    ]


@pytest.mark.parametrize(
    ("listed", "encoding", "length", "by_clauses"),
    [
        (ROTA, "auto", 2000, True),
        (ROTA, "auto", 20, False),
        (ROTA, "unrolled", 2000, False),
        ([*ROTA, Count([1], window=3, max=2)], "auto", 2000, False),
        ([*ROTA, Forbid([1, 1, 1], step=3)], "auto", 2000, False),
    ],
)
def test_which_rings_become_clauses(toolchain, solver, tmp_path, listed, encoding, length, by_clauses):
    report = rules.generate(Rules("n", VALUES, listed, circular=True), tmp_path, encoding=encoding).report
    model = f'include "n.mzn"; array[1..{length}] of var {{1, 2, 4}}: x; constraint n(x);'
    text = flatzinc(toolchain, solver, model, include=[tmp_path])
    has_automaton = "_regular(" in text or text.count("_table_int(") >= length
    assert has_automaton != (by_clauses and solver == "chuffed")
    assert ("Chuffed gets as clauses" in report) == (listed is ROTA and encoding == "auto")
