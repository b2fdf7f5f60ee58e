"""What random cases seldom reach: every small graph, and the forms for long arrays."""

import random
from dataclasses import replace
from itertools import combinations, product

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.check.subjects.catalog.cases import random_case
from pyslide.check.trial import CONTEXTS
from pyslide.reference.catalog import checker_of
from slidegen.catalog.entries import catalog
from support import all_solutions

ROOT_AND_REIFIED = [context for context in CONTEXTS if context.name in ("root", "equivalent")]


def case_of(name, domains, text, arguments):
    variables = [Variable(variable, list(values)) for variable, values in domains.items()]
    holds = checker_of(name)
    return Case(variables, f"cat_{name}({text})", lambda v: holds(*arguments(v)), ["slide_catalog.mzn"])


def faults(toolchain, solver, case):
    return [str(fault) for fault in faults_in(toolchain, solver, [case], ROOT_AND_REIFIED)]


def leading(numbers):
    return "".join(f"{number}, " for number in numbers)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        *((name, [2]) for name in ("cycle", "tree", "binary_tree", "path")),
        *((name, [1]) for name in ("balance_cycle", "balance_tree", "balance_path")),
        *((name, []) for name in ("circuit", "proper_circuit")),
        ("tree_range", [2, 1]),
        ("map", [2, 1]),
    ],
)
def test_every_choice_of_successors(toolchain, solver, name, numbers):
    index, domains = [2, 5, 1, 4, 3], dict.fromkeys("abcd", range(1, 6)) | {"e": [3, 4]}
    text = f"{leading(numbers)}{index}, [a, b, c, d, e]"
    case = case_of(name, domains, text, lambda v: [*numbers, index, [v[node] for node in "abcde"]])
    assert faults(toolchain, solver, case) == []


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "numbers"),
    [("symmetric", []), ("strongly_connected", []), ("dag", []), ("k_cut", [2]), ("path_from_to", [1, 3])],
)
def test_every_digraph_of_three_nodes(toolchain, solver, name, numbers):
    subsets = [frozenset(nodes) for size in range(4) for nodes in combinations((1, 2, 3), size)]
    text = f"{leading(numbers)}[3, 1, 2], [a, b, c]"
    case = case_of(
        name, dict.fromkeys("abc", subsets), text, lambda v: [*numbers, [3, 1, 2], list(v.values())]
    )
    assert faults(toolchain, solver, case) == []


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "numbers"),
    [("connected", []), ("bipartite", []), ("tour", []), ("clique", [3]), ("proper_forest", [2])],
)
def test_every_graph_of_five_nodes(toolchain, solver, name, numbers):
    nodes = [1, 2, 3, 4, 5]

    def edge(u, v):
        return f"e{min(u, v)}{max(u, v)}"

    def arguments(chosen):
        return [
            *numbers,
            nodes,
            [frozenset(v for v in nodes if v != u and chosen[edge(u, v)]) for u in nodes],
        ]

    edges = {edge(u, v): (False, True) for u, v in combinations(nodes, 2)}
    flags = ", ".join("false" if u == v else edge(u, v) for u, v in product(nodes, nodes))
    case = case_of(name, edges, f"{leading(numbers)}1..5, neighbours([{flags}])", arguments)
    neighbours = """function array[int] of var set of int: neighbours(array[int] of var bool: arc)
      :: promise_total = let {
        array[1..5] of var set of 1..5: sets;
        constraint forall(u, v in 1..5)(v in sets[u] <-> arc[5 * u + v - 5]);
      } in sets"""
    assert faults(toolchain, solver, replace(case, declarations=[neighbours])) == []


Y = [3 * (k // 2) for k in range(40)]
X = random.Random(1).sample(Y, 40)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("balance", lambda x, y: [2, x]),
        ("min_nvalue", lambda x, y: [2, x]),
        ("soft_alldifferent_ctr", lambda x, y: [20, x]),
        ("soft_same_var", lambda x, y: [1, x, y]),
        ("common", lambda x, y: [40, 39, x, y]),
        ("nvalue", lambda x, y: [22, [*x, 5000]]),
        ("nclass", lambda x, y: [2, [*x[:2], 400], [{1}, {X[0], 400}, {X[1]}]]),
        ("same", lambda x, y: [x, y]),
        ("used_by", lambda x, y: [x, y[1:]]),
        ("sort", lambda x, y: [x, y]),
        ("int_value_precede_chain", lambda x, y: [list(range(0, 120, 3)), y]),
    ],
)
def test_the_form_for_many_entries_and_values(toolchain, solver, name, arguments):
    """Forty entries in each array, of which two vary and are declared with 200 values."""
    domains = {"a": [X[0], X[1], 1], "b": [X[0], X[1]], "c": [Y[2], 9], "d": [Y[39], 63]}

    def filled(v):
        return arguments([v["a"], v["b"], *X[2:]], [*Y[:2], v["c"], *Y[3:39], v["d"]])

    text = str(filled({key: key for key in domains}))[1:-1].replace("'", "")
    case = case_of(name, domains, text, filled)
    case = replace(case, variables=[replace(v, declared="0..200") for v in case.variables])
    truth = {case.holds(dict(zip(domains, values, strict=True))) for values in product(*domains.values())}
    assert truth == {False, True}
    # Reified, a long chain warns that it is past its budget.
    contexts = ROOT_AND_REIFIED[:1] if name == "int_value_precede_chain" else ROOT_AND_REIFIED
    assert [str(fault) for fault in faults_in(toolchain, solver, [case], contexts)] == []


def test_a_long_chain_of_precedences_reified(toolchain, solver):
    model = f"""include "slide_catalog/order.mzn"; var {{0, 3, 6, 7}}: a; var 0..1: b; var bool: holds;
        constraint holds <-> cat_int_value_precede_chain({list(range(0, 120, 3))}, [b, a] ++ {Y[2:]});"""
    found = {(s["b"], s["a"]) for s in all_solutions(toolchain, solver, model) if s["holds"]}
    assert found == {(0, 0), (0, 3), (0, 7), (1, 0)}


def test_domains_of_a_few_hundred_values(toolchain, solver):
    """Between 256 and 1,000 values the catalogue has its own membership and classes."""
    names = ["among_interval", "in_intervals", "lex_between", "stretch_path", "int_value_precede"]
    cases = [random_case(catalog()[name], "slide_catalog.mzn", seed) for name in names for seed in (1, 2)]
    cases = [
        replace(
            case,
            variables=[replace(v, declared="-150..150") for v in case.variables],
            domain_consistent=False,
        )
        for case in cases
        if all(type(v.values[0]) is int for v in case.variables)
    ]
    assert [str(fault) for fault in faults_in(toolchain, solver, cases, ROOT_AND_REIFIED)] == []
