"""The parts of the search that a small model never reaches, since its first dive ends the run."""

import math
import multiprocessing
from itertools import pairwise, product

import numpy as np
import pytest

from pyslide.cg.flatzinc.checking import first_fault
from pyslide.cg.flatzinc.reading import read_flatzinc
from pyslide.cg.model.definitions import complete
from pyslide.cg.preparing import prepare
from pyslide.cg.rows import building
from pyslide.cg.search import beam
from pyslide.cg.search.board import Board
from pyslide.cg.search.completion import completed
from pyslide.cg.search.neighbourhoods import Neighbourhoods
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.responses import Responses

WARD = """include "slide.mzn"; set of int: P = 1..5; set of int: D = 1..8;
array[P, D] of var 1..3: x; var int: cost; {cover}
constraint forall(p in P)(
  slide_regular(x[p, ..], [| 1, 2, 1 | 0, 2, 1 |], 1, 1..2)
  /\\ sum(d in D)([2, 3, 0][x[p, d]]) in 10..11 /\\ count(x[p, ..], 2) <= 1 + p mod 2
);
constraint cost = sum(p in P, d in D)((p * d + x[p, d] * (p + d)) mod 3 = 0) + penalty;
solve minimize cost;
"""
COVERS = {
    "soft": "var int: penalty = sum(d in D)(20 * abs(2 - count(x[.., d], 1)));",
    "hard": "var int: penalty = 0; constraint forall(d in D)(count(x[.., d], 1) >= 2);",
    "worst day": "var int: penalty = 20 * max(d in D)(count(x[.., d], 3));",
}


@pytest.fixture(params=COVERS)
def ward(request, compiled, monkeypatch):
    """With its sums as resources."""
    file = compiled(WARD.format(cover=COVERS[request.param]))
    monkeypatch.setattr(building, "_QUICK_EDGES", 0)
    monkeypatch.setattr(building, "_EXACT_EDGES", 0)
    flatzinc = read_flatzinc(file)
    model, problem, network = prepare(flatzinc, building.Builder(500, 1))
    assert problem.resources.limit.size

    def true_cost(solution):
        values = dict(zip(flatzinc.variables, complete(model, problem.decisions(solution)), strict=False))
        assert first_fault(flatzinc, values) is None
        return values["cost"]

    return file, problem, Pricer(network, problem.resources), true_cost


def keeps_the_contract(row, person):
    return (
        (2, 1) not in pairwise(row)
        and 10 <= 2 * row.count(1) + 3 * row.count(2) <= 11
        and row.count(2) <= 1 + person % 2
    )


@pytest.mark.parametrize(("width", "long_row"), [(1, 99), (3, 99), (1000, 99), (2, 1), (1000, 1)])
def test_the_beam_keeps_the_limits_and_never_overstates_its_bound(ward, width, long_row, monkeypatch):
    monkeypatch.setattr(beam, "_LONG_ROW", long_row)
    _, problem, pricer, _ = ward
    labels, random = problem.labels, np.random.default_rng(width)
    rows = [
        np.array([row for row in product((1, 2, 3), repeat=8) if keeps_the_contract(row, p)]) for p in (1, 2)
    ]
    for _ in range(10):
        table = random.uniform(-9, 9, (5, 8, 4))
        priced = pricer.price(table[labels.row, labels.day, labels.value], labels.row, width)
        cheapest = [table[row, np.arange(8), rows[row % 2]].sum(1).min() for row in range(5)]
        assert (priced.bounds <= np.add(cheapest, 1e-9)).all()
        for row, path in zip(problem.rows_of(priced.paths), labels.value[priced.paths].tolist(), strict=True):
            assert keeps_the_contract(path, row + 1)
        if width == 1000:
            assert priced.bounds == pytest.approx(cheapest) == priced.found


def test_responses_and_then_neighbourhoods_reach_the_optimum(ward, run_solver):
    file, problem, pricer, true_cost = ward
    random, board = np.random.default_rng(0), Board(problem, multiprocessing.get_context())
    paths = pricer.some_paths(problem.labels.row, random, math.inf)
    first = completed(problem, paths, None, math.inf)
    current = Responses(problem, pricer, paths, random).anneal(60, math.inf, board)
    assert true_cost(current) == current.cost == board.cost < (first.cost if first else math.inf)

    optimum, neighbourhoods = run_solver(file).verdict, Neighbourhoods(problem, random)
    for move in range(2000):
        found = neighbourhoods.improve(current, pricer, None, math.inf) or current
        assert optimum <= true_cost(found) == found.cost <= current.cost
        current = found
        if current.cost == optimum and move > 10:
            break
    assert current.cost == optimum


def test_a_year_with_a_narrow_range_of_hours_has_a_first_path(prepared, monkeypatch):
    monkeypatch.setattr(building, "_QUICK_EDGES", 0)
    monkeypatch.setattr(building, "_EXACT_EDGES", 0)
    hours = [4, 4, 4, 4, 5, 6, 6, 0]
    _, problem, network = prepared(f"""include "slide.mzn"; array[1..4, 1..364] of var 1..8: x;
        constraint forall(p in 1..4)(
          stretch_open([1 + (shift = 8) | shift in x[p, ..]], [2, 2], [5, 364])
          /\\ forall(d in 1..363)(x[p, d] >= 6 /\\ x[p, d] < 8 -> x[p, d + 1] >= 7)
          /\\ forall(d in 1..364 where (d + 17 * p) mod 120 < 12)(x[p, d] = 8)
          /\\ sum(shift in x[p, ..])({hours}[shift]) in 928..936
          /\\ forall(shift in 4..7)(count(x[p, ..], shift) <= [46, 149, 70, 31][shift - 3])
          /\\ count(w in 1..52)(x[p, 7 * w - 1] != 8 \\/ x[p, 7 * w] != 8) <= 26
        );""")
    labels, random = problem.labels, np.random.default_rng(0)
    paths = Pricer(network, problem.resources).some_paths(labels.row, random, math.inf)
    rows = [row[: len(cells)] for row, cells in zip(labels.value[paths].tolist(), problem.cells, strict=True)]
    assert [928 <= sum(hours[shift - 1] for shift in row) <= 936 for row in rows] == [True] * 4
