"""Lexicographic order of Booleans, which Chuffed gets as gates."""

import operator
import re
from itertools import product
from random import Random

import pytest

from support import all_solutions, run_minizinc

ORDERS = {"slide_lex_less": operator.lt, "slide_lex_lesseq": operator.le}


def ordered_pairs(name, length):
    words = [list(word) for word in product((False, True), repeat=length)]
    return [(x, y) for x in words for y in words if ORDERS[name](x, y)]


@pytest.mark.cross_section
@pytest.mark.parametrize("length", [1, 2, 4])
@pytest.mark.parametrize("name", ORDERS)
def test_each_ordered_pair_comes_once(toolchain, solver, name, length):
    model = f"""include "slide.mzn"; array[1..{length}] of var bool: x; array[1..{length}] of var bool: y;
        constraint {name}(x, y);"""
    found = sorted((one["x"], one["y"]) for one in all_solutions(toolchain, solver, model))
    assert found == ordered_pairs(name, length)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("name", ORDERS)
def test_the_gates_are_domain_consistent(toolchain, name, seed):
    """On Gecode, since Chuffed counts each solution as a failure."""
    order = Random(seed).sample([f"{row}[{at}]" for row in "xy" for at in range(1, 6)], 10)
    model = f"""include "slide.mzn"; array[1..5] of var bool: x; array[1..5] of var bool: y;
        constraint slide_post_bit_order(x, y, {str(name == "slide_lex_lesseq").lower()});
        solve :: bool_search([{", ".join(order)}], input_order, indomain_max) satisfy;"""
    output = run_minizinc(toolchain, "gecode", model, "-a", "--statistics").stdout
    assert output.count("----------") == len(ordered_pairs(name, 5))
    assert re.findall(r"failures=(\d+)", output)[-1] == "0"
