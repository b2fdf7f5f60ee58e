"""Arguments as users pass them: wrong ones, enums, long sequences, and domains past a budget."""

import itertools

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.reference.catalog import checker_of
from support import all_solutions, run_minizinc

HEAD = 'include "slide_catalog.mzn";\n'


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        ('cat_change(1, x, "=<")', 'cmp to be one of "=", "!=", "<", "<=", ">", ">="'),
        ("cat_among(1, x, [2, 2])", "no value twice in values"),
        ("cat_among_seq(0, 1, 0, x, [1])", "seq to be at least 1"),
        ("cat_among_low_up(2, 1, x, [1])", "low <= up"),
        ("cat_lex_less(x, [1])", "length(x) = length(y)"),
        ("cat_global_cardinality(x, [1, 2], [1])", "noccurrence to be as long as val"),
        ("cat_stretch_path(x, [1], [-1], [2])", "each entry of lmin to be at least 0"),
        ("cat_same_partition(x, x, [{1, 2}, {2}])", "no value in two parts of p"),
        ("cat_cycle(1, [1, 1, 2], x)", "index to hold each of 1..length(index)"),
        ("cat_k_alldifferent(x, [2, 2])", "x_sizes to be at least 0 and add up to length(x)"),
        ("cat_diffn([| 1, 1 |], [| 1 | 1 |], [| 2, 2 |])", "siz to have the shape of ori"),
        ("cat_cond_lex_cost([x[1]], [| 1 | 1 |], 1)", "no row twice in preferences"),
        (
            "cat_element_matrix(1, 2, 1, 1, [1, 1], [2, 1], [5, 6], 5)",
            "matrix_i and matrix_j to list every cell",
        ),
        ("cat_maximum([]) = 1", "length(x) > 0"),
    ],
)
def test_a_bad_fixed_argument_is_named(toolchain, call, expected):
    finished = run_minizinc(
        toolchain, "gecode", f"{HEAD}array[1..3] of var 0..2: x; constraint not ({call});"
    )
    assert finished.returncode != 0
    assert f"{call.partition('(')[0]}: expected {expected}" in finished.stderr


@pytest.mark.cross_section
def test_enums_and_booleans_raise_no_warning(toolchain, solver):
    model = f"""{HEAD}
        enum Shift = {{Day, Night, Off}}; enum Weekday = {{Mon, Tue, Wed}};
        array[Weekday] of var Shift: x; array[Weekday] of var bool: works;
        constraint cat_among(1, x, {{Night}}) /\\ cat_int_value_precede(Day, Night, x);
        constraint cat_in_same_partition(x[Mon], x[Wed], [{{Day, Off}}, {{Night}}]);
        constraint cat_global_contiguity(works) /\\ cat_change(works, "!=") = 2;
    """
    solutions = all_solutions(toolchain, solver, model)
    assert sorted([shift["e"] for shift in solution["x"]] for solution in solutions) == [
        ["Day", "Night", "Day"],
        ["Day", "Night", "Off"],
    ]
    assert all(solution["works"] == [False, True, False] for solution in solutions)
    warnings = run_minizinc(toolchain, solver, model).stderr.splitlines()
    assert [line for line in warnings if line and "overrides a global" not in line] == []


def test_the_network_sorts_every_length(toolchain):
    """A network that sorts all sequences of 0 and 1 sorts everything."""
    arrays = "".join(f"array[1..{n}] of var 0..1: x{n};" for n in range(1, 13))
    unsorted = " \\/ ".join(
        f"(size = {n} /\\ not (cat_increasing(sorted(x{n})) /\\ sum(sorted(x{n})) = sum(x{n})))"
        for n in range(1, 13)
    )
    idle = "".join(f"constraint size = {n} \\/ sum(x{n}) = 0;" for n in range(1, 13))
    search = "solve :: int_search([size], input_order, indomain_min) satisfy;"
    arrays += "function array[int] of var int: sorted(array[int] of var int: x) = slide_cat_network(x);"
    model = f"{HEAD}var 1..12: size; {arrays} {idle} constraint {unsorted}; {search}"
    assert all_solutions(toolchain, "gecode", model) == []


def test_counters_run_along_a_long_sequence(toolchain, solver):
    x = [k * k % 17 % 5 for k in range(600)]
    model = f"""{HEAD}
        array[1..{len(x)}] of var 0..4: x;
        var int: longest :: add_to_output = cat_longest_change(x, "<=");
        var int: highest :: add_to_output = cat_highest_peak(x);
        var int: peaks :: add_to_output = cat_peak(x);
        constraint x = {x};
    """
    (found,) = all_solutions(toolchain, solver, model)
    assert checker_of("longest_change")(found["longest"], x, "<=")
    assert checker_of("highest_peak")(found["highest"], x)
    assert checker_of("peak")(found["peaks"], x)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("increasing_nvalue", lambda a, b, c: [a, [b, c, 2]]),
        ("increasing_global_cardinality", lambda a, b, c: [[a, b, c], [1], [1], [2]]),
        ("lex_between", lambda a, b, c: [[0, 2, 1], [a, b, c], [2, 0, 0]]),
        ("cumulative_by_time", lambda a, b, c: [[a, b], [1, 1], [c, 2], [1, 1], 1]),
        ("two_orth_do_not_overlap", lambda a, b, c: [[a], [b], [c], [1], [1], [2]]),
        ("two_orth_are_in_contact", lambda a, b, c: [[a], [b], [c], [1], [1], [2]]),
    ],
)
def test_past_its_budget_an_entry_warns_and_stays_exact(toolchain, solver, name, arguments):
    call = f"cat_{name}({str(arguments('a', 'b', 'c'))[1:-1]})".replace("'", "")
    model = f"""{HEAD}
        var int: a; var int: b; var int: c; var bool: holds;
        constraint holds <-> {call};
        constraint forall(v in [a, b, c])(v in 0..2);
    """
    found = [(s["a"], s["b"], s["c"], s["holds"]) for s in all_solutions(toolchain, solver, model)]
    points = itertools.product(range(3), repeat=3)
    assert sorted(found) == [(*point, checker_of(name)(*arguments(*point))) for point in points]
    assert {holds for *_, holds in found} == {False, True}
    assert f"Warning: cat_{name}" in run_minizinc(toolchain, solver, model).stderr


@pytest.mark.cross_section
def test_an_undefined_function_only_falsifies_its_own_context(toolchain, solver):
    case = Case(
        [Variable("a", [-1, 0, 1, 2, 3]), Variable("b", [0, 1, 2])],
        "cat_element(a, [b, 1]) + cat_and([b, 1]) >= 1",
        lambda v: v["a"] in (1, 2) and v["b"] < 2 and [v["b"], 1][v["a"] - 1] + v["b"] >= 1,
        includes=["slide_catalog.mzn"],
    )
    assert faults_in(toolchain, solver, [case]) == []


@pytest.mark.cross_section
def test_a_call_that_is_false_stays_false_the_second_time(toolchain, solver):
    calls = ["cat_in(a, [5])", "cat_eq(a, 7)", "cat_among(3, [a, a], [0])", "cat_maximum(9, [a])"]
    twice = "".join(f"constraint k = {n} <-> {call};" for call in calls for n in (1, 2))
    found = all_solutions(toolchain, solver, f"{HEAD}var 0..1: a; var 0..3: k; {twice}")
    assert sorted((s["a"], s["k"]) for s in found) == [(0, 0), (0, 3), (1, 0), (1, 3)]


@pytest.mark.cross_section
def test_ruling_out_one_value_does_not_list_the_rest(toolchain):
    calls = (
        'cat_neq(a, 5) /\\ cat_neq_cst(7, b, 1) /\\ cat_alldifferent([a, b, 9]) /\\ cat_sum_ctr([a], "!=", 8)'
    )
    model = f"{HEAD}var 0..1000000: a; var 0..1000000: b; constraint {calls};"
    flat = run_minizinc(toolchain, "gecode", model, "-c", "-O-", "--output-fzn-to-stdout").stdout
    assert "1000000" in flat
    assert "999999" not in flat


def test_division_of_unbounded_variables(toolchain):
    variables = [Variable("q", [-2, 0, 6, 7], "int"), Variable("d", [0, 2, 7], "int")]
    case = Case(
        variables, "cat_divisible(q, d)", lambda v: checker_of("divisible")(**v), ["slide_catalog.mzn"]
    )
    assert faults_in(toolchain, "gecode", [case]) == []


def test_a_function_built_on_a_partial_one_is_false_only_in_its_context(toolchain, solver):
    case = Case(
        [Variable("a", [2, 3, 4]), Variable("b", [2, 3])],
        "cat_inverse_offset(1, 1, [1, 2], [a, b])[1] = 3",
        lambda v: (v["a"], v["b"]) == (3, 2),
        ["slide_catalog/graphs.mzn"],
    )
    assert faults_in(toolchain, solver, [case]) == []


def test_a_power_stays_within_the_integers_of_the_solver(toolchain, solver):
    model = f"{HEAD}var -1..2: base; var int: y :: add_to_output = cat_power(base, 27);"
    model += "solve :: int_search([base], input_order, indomain_min) satisfy;"
    assert sorted(s["y"] for s in all_solutions(toolchain, solver, model)) == [0, 1, 2**27]


def test_distinct_values_in_wide_domains(toolchain, solver):
    """Chuffed's own all_different crashes on these."""
    domains = {"a": [0, 1, 2, 3], "b": [-1, 0, 1, 2], "c": [-1, 1, 2]}
    variables = [Variable(name, values, "-1000000..1000000") for name, values in domains.items()]
    cases = [
        Case(variables, call, holds, includes=["slide_catalog/graphs.mzn"])
        for call, holds in [
            ("cat_alldifferent([b, a, c])", lambda v: len(set(v.values())) == 3),
            ("cat_derangement([2, 1, 3], [b, a, c])", lambda v: v == {"a": 3, "b": 1, "c": 2}),
        ]
    ]
    assert faults_in(toolchain, solver, cases) == []


@pytest.mark.cross_section
def test_sets_with_no_possible_member_in_common_can_both_be_empty(toolchain, solver):
    variables = [Variable(name, [frozenset(), frozenset({member})]) for name, member in (("s", 1), ("t", 2))]
    case = Case(variables, "cat_eq_set(s, t)", lambda v: v["s"] == v["t"], ["slide_catalog/membership.mzn"])
    assert faults_in(toolchain, solver, [case]) == []


def test_a_membership_that_came_out_false_is_not_remembered_as_true(toolchain):
    model = """include "slide_catalog/sets.mzn"; var set of 1..2: s; var set of 1..2: t; var 0..2: size;
        constraint cat_roots(s, {}, [1, 2]); constraint not cat_roots(t, {}, [1, 2]);
        constraint size = card(t);"""
    assert sorted(solution["size"] for solution in all_solutions(toolchain, "gecode", model)) == [1, 1, 2]


def test_fixed_colours_are_counted_beside_a_wide_one(toolchain):
    """Each fixed colour becomes a weighted Boolean, and Gecode can be wrong about `!=` on those."""
    model = """include "slide_catalog/resources.mzn"; var -1000000..1000000: c; var 0..3: a; var bool: holds;
        constraint holds <-> cat_coloured_cumulative([0, a, 2], [3, 1, 1], [3, a + 1, 3], [c, 0, 1], 2);
        constraint c = 5;"""
    assert {s["a"] for s in all_solutions(toolchain, "gecode", model) if s["holds"]} == {0, 1, 3}


@pytest.mark.parametrize(
    "total",
    [
        "cat_sum_of_weights_of_distinct_values([a, b], [1, 2], [2, 4])",
        "cat_indexed_sum([a, b], [2, 4], 1..2)[1]",
    ],
)
def test_a_total_of_even_weights_is_never_odd(toolchain, total):
    model = f"""include "slide_catalog.mzn"; var 1..2: a; var 1..2: b; var bool: differs;
        constraint differs <-> {total} != 3;"""
    assert [solution["differs"] for solution in all_solutions(toolchain, "gecode", model)] == [True] * 4


def test_the_values_of_a_weighed_set_may_come_in_any_order(toolchain):
    model = """include "slide_catalog/sets.mzn"; var set of 0..1: s; var 0..9: total;
        constraint cat_sum_set(s, [1, 0], [3, 2], "=", total);"""
    assert sorted(solution["total"] for solution in all_solutions(toolchain, "gecode", model)) == [0, 2, 3, 5]
