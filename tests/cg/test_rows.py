"""Finding the rows and folding their constraints, whatever the wording."""

from itertools import pairwise, product

import numpy as np
import pytest

from pyslide.cg.arrays import spread

START = """include "slide.mzn"; include "globals.mzn";
set of int: P = 1..4; set of int: D = 1..8; array[1..3] of int: hours = [8, 12, 0];
array[P, D] of var 1..3: x :: add_to_output;
"""
NO_EARLY_AFTER_LATE = "[| 1, 2, 1 | 0, 2, 1 |]"
RULES = [
    f"regular(x[p, ..], 2, 3, {NO_EARLY_AFTER_LATE}, 1, 1..2)",
    f"slide_regular(x[p, ..], {NO_EARLY_AFTER_LATE}, 1, 1..2)",
    "slide(x[p, ..], [| 1, 1 | 1, 2 | 1, 3 | 2, 2 | 2, 3 | 3, 1 | 3, 2 | 3, 3 |])",
    "forall(d in 1..7)(x[p, d] = 2 -> x[p, d + 1] != 1)",
]
TOTALS = [
    "sum(d in D)(hours[x[p, d]]) in 40..48",
    "let { var int: h = 8 * count(x[p, ..], 1) + 12 * count(x[p, ..], 2) } in h >= 40 /\\ h <= 48",
    "sum(d in D, s in 1..3)(hours[s] * (x[p, d] = s)) >= 40 /\\ sum(d in D)(hours[x[p, d]]) <= 48",
]
COVERS = [
    "sum(d in D)(9 * max(0, 3 - count(x[.., d], 1)) + max(0, count(x[.., d], 1) - 3))",
    "sum(d in D)(9 * max(0, 3 - sum(p in P)(x[p, d] = 1)) + max(0, sum(p in P)(x[p, d] = 1) - 3))",
    "sum(d in D)([27, 18, 9, 0, 1][1 + count(x[.., d], 1)])",
    """sum(d in D)(let { var int: k = sum(p in P)(x[p, d] = 1) } in
        if k < 3 then 9 * (3 - k) else k - 3 endif)""",
    """sum(d in D)(let { var 0..3: short; var 0..4: extra;
        constraint count(x[.., d], 1) + short - extra = 3 } in 9 * short + extra)""",
    """sum(d in D)(let { var 0..3: short; var 0..4: extra; constraint short >= 3 - count(x[.., d], 1);
        constraint extra >= sum(p in P)(x[p, d] = 1) - 3 } in 9 * short + extra)""",
]


def ward(rule=RULES[0], total=TOTALS[0], cover=COVERS[0], more=""):
    return f"""{START} constraint forall(p in P)({rule}
        /\\ slide_among(1, 4, 4, x[p, ..], {{3}}) /\\ ({total}));
        {more} var int: cost = {cover} + 5 * count(x[.., 8], 3); solve minimize cost;"""


def schedules(problem, network, row):
    """Every path of the row, as the values of its cells."""
    node, paths = np.array([row]), np.zeros((1, 0), int)
    for starts, target, label in zip(network.starts, network.target, network.label, strict=True):
        parent, edge = spread(starts, node)
        node, paths = target[edge], np.column_stack((paths[parent], problem.labels.value[label[edge]]))
    return sorted(map(tuple, paths.tolist()))


def keeps_the_contract(row):
    return (
        (2, 1) not in pairwise(row)
        and all(3 in row[day : day + 4] for day in range(5))
        and 40 <= 8 * row.count(1) + 12 * row.count(2) <= 48
    )


WORDINGS = [{"rule": rule} for rule in RULES] + [{"total": total} for total in TOTALS[1:]]
WORDINGS += [{"cover": cover} for cover in COVERS[1:]]


@pytest.mark.parametrize("wording", WORDINGS, ids=range(len(WORDINGS)))
def test_every_wording_gives_the_same_graph_and_master(prepared, wording):
    _, problem, network = prepared(ward(**wording))
    assert schedules(problem, network, 2) == list(filter(keeps_the_contract, product((1, 2, 3), repeat=8)))
    assert (problem.twin.tolist(), len(problem.low), problem.resources.limit.size) == ([0] * 4, 8, 0)


@pytest.mark.parametrize("kind", ["symmetry_breaking", "redundant"])
def test_a_marked_constraint_is_dropped(prepared, kind):
    order = f"constraint {kind}_constraint(forall(p in 1..3)(lex_lesseq(x[p, ..], x[p + 1, ..])));"
    _, problem, _ = prepared(ward(more=order))
    assert (problem.twin.tolist(), len(problem.low)) == ([0] * 4, 8)


def test_rows_that_differ_in_a_rule_or_a_cost_are_priced_apart(prepared):
    _, problem, _ = prepared(ward(cover=f"{COVERS[0]} + (x[4, 1] = 2)", more="constraint x[1, 3] != 2;"))
    assert problem.twin.tolist() == [0, 1, 1, 3]


def test_past_the_memory_budget_the_graphs_are_smaller_and_the_optimum_is_the_same(compiled, run_solver):
    file = compiled(ward())
    ample, none = run_solver(file), run_solver(file, "--memory", "0")
    assert none.statistics["edges"] < ample.statistics["edges"]
    assert none.statistics["masterConstraints"] > ample.statistics["masterConstraints"]
    assert none.verdict == ample.verdict == none.statistics["objectiveBound"]


def test_a_row_with_no_automaton_is_not_cut_by_leave(prepared):
    _, problem, _ = prepared("""include "slide.mzn"; array[1..2, 1..16] of var 0..2: x;
        constraint forall(p in 1..2)(slide_among(1, 3, 3, x[p, ..], {0}) /\\ sum(x[p, ..]) = 9);
        constraint forall(d in 7..9)(x[1, d] = 0);""")
    assert (sorted(map(len, problem.cells)), len(problem.low)) == ([13, 16], 0)
