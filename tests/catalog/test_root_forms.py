"""At the root a constraint reaches the solver's propagator, and stays small."""

import re

import pytest

from pyslide.check.subjects.catalog.sizes import compiled_size
from slidegen.catalog.entries import catalog
from slidegen.catalog.sizes import LARGE, SMALL, costly, growth_reasons, sizes
from support import flatzinc

HEAD = """include "slide_catalog.mzn";
int: n = 300; array[1..n] of var 1..n: x; array[1..n] of var 1..n: y; array[1..n] of int: d = [3 | i in 1..n];
function array[int, int] of var int: pairs(array[int] of var int: a, array[int] of var int: b) =
  array2d(1..n, 1..2, [[a[i], b[i]][j] | i in 1..n, j in 1..2]);
array[1..n] of var int: x_end = [a + 3 | a in x]; array[1..n] of var int: y_end = [a + 3 | a in y];
"""
CUMULATIVE = "cat_cumulative(x, d, x_end, [1 + i mod 3 | i in 1..n], 9)"


def constraints(toolchain, solver, call):
    return re.findall(r"^constraint (\w+)", flatzinc(toolchain, solver, f"{HEAD}constraint {call};"), re.M)


@pytest.mark.parametrize(
    ("family", "call", "propagator"),
    [
        ("gecode", CUMULATIVE, "cumulatives"),
        ("chuffed", CUMULATIVE, "chuffed_cumulative"),
        ("gecode", "cat_disjunctive([10 * a | a in x], d)", "unary"),
        ("gecode", "cat_diffn(pairs(x, y), pairs(d, d), pairs(x_end, y_end))", "nooverlap"),
        ("gecode", "cat_same(x, y)", "sort"),
        ("gecode", "cat_sort(x, y)", "sort"),
        ("chuffed", "cat_sort(x, y)", "all_different"),
        ("chuffed", "cat_int_value_precede_chain(1..n, x)", "precede"),
        ("gecode", "cat_int_value_precede(1, 2, x)", "precede"),
        ("gecode", "cat_circuit(1..n, x)", "circuit"),
        ("gecode", "cat_inverse(1..n, x, y)", "inverse"),
        ("gecode", "cat_global_cardinality(x, 1..n, y)", "global_cardinality"),
        ("gecode", "cat_nvalue(x) = 7", "nvalue"),
        ("gecode", "cat_bin_packing(9, x, d)", "bin_packing"),
        ("gecode", "cat_lex_less(x, y)", "array_int_lt"),
        ("gecode", "cat_alldifferent([1000 * a | a in x])", "all_different"),
    ],
)
def test_it_reaches_the_propagator(toolchain, family, call, propagator):
    found = constraints(toolchain, family, call)
    assert any(propagator in name for name in found), set(found)
    assert len(found) <= 6 * 300


def test_constraints_on_sets_reach_their_propagators(toolchain):
    model = """include "slide_catalog.mzn"; var set of 1..3: s; var set of 1..3: t;
        array[1..3] of var 1..3: x; array[1..3] of var 0..1: flag;
        constraint cat_roots(s, t, x) /\\ cat_set_value_precede(1, 2, [s, t]);
        constraint cat_link_set_to_booleans(t, flag, [3, 1, 2]);
        constraint cat_sum_set(s, 1..3, [4, 5, 6], "<", 12);"""
    found = set(re.findall(r"^constraint gecode_(\w+)", flatzinc(toolchain, "gecode", model), re.M))
    assert found >= {"int_set_channel", "precede_set", "link_set_to_booleans", "set_weights"}


@pytest.mark.parametrize("target", [["chuffed"], ["gecode", "-G", "std"]], ids=" ".join)
def test_a_solver_that_cannot_sort_gets_a_network(toolchain, target):
    """The standard decomposition looks entries up through a permutation, which ties leave open."""
    model = 'include "slide_catalog/distinct.mzn"; array[1..9] of var 1..9: x; constraint cat_some_equal(x);'
    flat = flatzinc(toolchain, target[0], model, *target[1:])
    assert flat.count("int_max") > 9 > flat.count("element")


def test_a_long_chain_of_precedences_is_linear(toolchain):
    assert len(constraints(toolchain, "gecode", "cat_int_value_precede_chain(1..n, x)")) <= 3 * 300


def test_every_size_is_stated_and_no_root_form_is_much_larger():
    assert sizes().keys() == catalog().keys()
    assert [name for name, size in sizes().items() if size.root > 2 * size.reified + 10] == []


def test_steep_growth_has_a_stated_reason():
    assert {name for name, size in sizes().items() if size.variables != LARGE} == set(costly())
    steep = {name for name, size in sizes().items() if size.reified > 80 * LARGE} | set(costly())
    assert steep <= growth_reasons().keys() <= catalog().keys()


@pytest.mark.parametrize("name", ["balance", "cumulative", "tree", "connected", "geost", "min_width_peak"])
def test_a_stated_size_is_current(toolchain, name):
    measured = compiled_size(toolchain, name, SMALL, reified=True, timeout=600)
    assert measured == pytest.approx(sizes()[name].small, rel=0.25)
