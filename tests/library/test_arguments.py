"""Bad and unusual arguments. A message names the predicate and the argument."""

from itertools import product

import pytest

from support import all_solutions, run_minizinc

pytestmark = pytest.mark.cross_section

PAIRS = "[| 1, 2 | 2, 1 |]"
BAD_CALLS = [
    (f"slide(x, {PAIRS}, 0)", "slide: `step` must be at least 1, but is 0"),
    ("slide(x, array2d(1..0, 1..0, []))", "slide: `T` must be a table with at least one column"),
    (
        "slide(array2d(1..2, 1..2, x), [| 1, 2, 1 |])",
        "slide: `T` must be as wide as a multiple of the 2 rows",
    ),
    (f"slide_circular(x, {PAIRS}, -1)", "slide_circular: `step` must be at least 1"),
    (f"slide_decomposed(x, {PAIRS}, 0)", "slide_decomposed: `step`"),
    (f"slide_intersection(x, {PAIRS}, 0)", "slide_intersection: `step`"),
    (f"slide_automaton(x, {PAIRS}, 0)", "slide_automaton: `step`"),
    (f"cardpath(n, x, {PAIRS}, 0)", "cardpath: `step`"),
    (f"cardpath_circular(n, x, {PAIRS}, 0)", "cardpath_circular: `step`"),
    ("slide_among(0, 1, 0, x, {1})", "slide_among: `k` must be at least 1"),
    ("slide_sum(0, 1, -2, x, n)", "slide_sum: `k` must be at least 1, but is -2"),
    ("stretch(x, [1, 1], [2, 2, 2])", "stretch: `longest` must be indexed like `shortest`"),
    (
        "stretch_open(x, [1, 1], [2, 2], [| 1, 2, 1 |])",
        "stretch_open: `changes` must be a table with two columns",
    ),
    ("slide_regular(x, [| 1, 3 | 1, 1 |], 1, {1})", "slide_regular: `d` must be made of states in 1..2"),
    (f"slide_regular(x, {PAIRS}, 3, {{1}})", "slide_regular: `q0` must be a state in 1..2, but is 3"),
    (f"slide_hamming(x, {PAIRS}, 1, {{4}}, n)", "slide_hamming: `F` must be a set of states in 1..2"),
    (
        "slide_edit(x, array2d(0..0, 1..2, [0, 0]), 0, {}, n)",
        "slide_edit: `d` must be indexed by states from 1",
    ),
    (f"n = slide_states(x, {PAIRS}, 0)[1]", "slide_states: `q0`"),
    ("slide_nfa(x, [| {1}, {2} |], 1, {1})", "slide_nfa: `d`"),
    (
        f"slide_cost_regular(x, {PAIRS}, 1, {{1}}, [| 1, 1 |], n)",
        "slide_cost_regular: `c` must be indexed like d",
    ),
]


@pytest.mark.parametrize(("call", "message"), BAD_CALLS)
def test_bad_argument_is_named_even_under_a_condition(toolchain, call, message):
    model = (
        f'include "slide.mzn"; array[1..4] of var 1..2: x; var 0..9: n; constraint n = 0 \\/ not ({call});'
    )
    finished = run_minizinc(toolchain, "gecode", model)
    assert finished.returncode != 0
    assert message in finished.stderr


TWO_ONES = [(1, 1, 2), (1, 2, 1), (2, 1, 1)]
TWO_ONES_CELLS = [cell for row in TWO_ONES for cell in row]


@pytest.mark.parametrize(
    "table",
    [
        f"array2d(0..2, 1..3, {TWO_ONES_CELLS})",
        f"array2d(1..3, -1..1, {TWO_ONES_CELLS})",
        "[| 2, 2, 2, 2 | 1, 1, 2, 2 | 1, 2, 1, 2 | 2, 1, 1, 2 |][2..4, 1..3]",
    ],
    ids=["rows from 0", "columns from -1", "a slice"],
)
def test_a_table_may_have_any_index_sets(toolchain, solver, table):
    model = f"""include "slide.mzn"; array[1..5] of var 1..2: x; array[int, int] of int: T = {table};"""
    words = product((1, 2), repeat=5)
    counts = {word: sum(word[at : at + 3] in TWO_ONES for at in range(3)) for word in words}
    rules = ["slide(x, T)", "slide_decomposed(x, T, 1)", "slide_intersection(x, T, 1)", "cardpath(3, x, T)"]
    for rule in rules:
        found = all_solutions(toolchain, solver, f"{model} constraint {rule};")
        assert sorted(tuple(one["x"]) for one in found) == [word for word in counts if counts[word] == 3]
    outputs = f"""array[1..4] of var bool: holds :: add_to_output = [{", ".join(rules)}];
        var int: n :: add_to_output = cardpath(x, T); array[1..5] of var int: word :: add_to_output = x;"""
    found = all_solutions(toolchain, solver, model + outputs)
    assert sorted((tuple(one["word"]), one["n"], one["holds"]) for one in found) == [
        (word, count, [count == 3] * 4) for word, count in counts.items()
    ]


@pytest.mark.parametrize(("total", "holding"), [("", 2), (", 4", 1)])
def test_sum_of_unbounded_entries(toolchain, solver, total, holding):
    model = f"""include "slide.mzn"; array[1..3] of var int: x; var bool: b;
        constraint b <-> slide_sum(3, 3, 2, x{total}); constraint forall(entry in x)(entry in 1..2);"""
    verdicts = sorted(solution["b"] for solution in all_solutions(toolchain, solver, model))
    assert verdicts == [False] * (8 - holding) + [True] * holding


@pytest.mark.parametrize(
    ("constraint", "last_entries"),
    [
        ("slide_lex_less(x, y)", [0]),
        ("slide_lex_lesseq(x, y)", [0, 1]),
        ("not slide_lex_less(x, y)", [1, 2]),
        ("let { var bool: b = slide_lex_less(x, y) } in b", [0]),
    ],
)
def test_order_of_unbounded_entries_that_are_fixed_later(toolchain, solver, constraint, last_entries):
    model = f"""include "slide.mzn"; array[1..2] of var int: x; array[1..2] of var int: y; var 0..2: last;
        constraint {constraint}; constraint y[1] = 5 /\\ y[2] = 1 /\\ x[1] = 5;
        constraint forall(value in 0..2)(last = value -> x[2] = value);"""
    assert sorted(one["x"][1] for one in all_solutions(toolchain, solver, model)) == last_entries


@pytest.mark.parametrize(("limits", "warnings"), [("[2, 2], [3, 3]", 1), ("[0: 2, 1: 2], [0: 3, 1: 3]", 0)])
def test_limits_from_one_on_booleans_are_warned_of_once(toolchain, limits, warnings):
    model = f"""include "slide.mzn"; array[1..2, 1..3] of var bool: on;
        constraint forall(r in 1..2)(stretch_open(on[r, ..], {limits}));"""
    finished = run_minizinc(toolchain, "gecode", model)
    assert "----------" in finished.stdout
    assert finished.stderr.count("Write the limits as [0: a, 1: b]") == warnings
