"""The float globals with free float variables. The audit enumerates only exact points."""

import json
import math

import pytest

from support import run_minizinc

pytestmark = pytest.mark.cross_section

LINE = "piecewise_linear(x, y, [0.0, 3.0, 5.0], [0.0, 1.0, -3.0])"
STEPS = "piecewise_linear(x, y, [0.0, 2.0], [1.0, 5.0], [4.0, 0.0], [4.0, 1.0])"


def network(kind):
    """y = f(0.5 - f(2x - 1))"""
    return f"neural_net([x], [1], [y], [3], [0.0, -1.0, 0.5], [2.0, -1.0], [1, 2], [1, 1, 2], NT_{kind})"


def softplus(value):
    return math.log(1 + math.exp(value))


def solution(toolchain, *constraints):
    files = ("piecewise_linear", "piecewise_linear_non_continuous", "neural_net")
    model = "".join(f'include "{file}.mzn";' for file in files)
    model += "var -8.0..8.0: x; var -8.0..8.0: y; var bool: b;"
    model += "".join(f"constraint {constraint};" for constraint in constraints)
    # By search, because a condition that the compiler knows to be true gives the unreified global.
    model += "solve :: bool_search([b], input_order, indomain_max) satisfy;"
    finished = run_minizinc(toolchain, "gecode", model, "--output-mode", "json")
    assert finished.returncode == 0, finished.stdout + finished.stderr
    text, found, _ = finished.stdout.partition("----------")
    assert found, text
    return json.loads(text)


POINTS = [
    (LINE, 1.0, 1 / 3),
    (LINE, 4.5, -2.0),
    (STEPS, 3.0, 1 / 3),
    (network("RELU"), 0.6, 0.3),
    (network("SOFTPLUS"), 0.6, softplus(0.5 - softplus(0.2))),
]


@pytest.mark.parametrize(("call", "x", "y"), POINTS)
def test_true_condition_computes_the_value(toolchain, call, x, y):
    found = solution(toolchain, f"b <-> {call}", f"x = {x}")
    assert (found["b"], found["y"]) == (True, pytest.approx(y))


@pytest.mark.parametrize(("call", "x", "y"), POINTS)
def test_point_off_the_curve_makes_it_false(toolchain, call, x, y):
    assert solution(toolchain, f"b <-> {call}", f"x = {x}", f"y >= {y + 0.01}")["b"] is False


@pytest.mark.parametrize(("call", "x"), [(LINE, -0.5), (LINE, 5.5), (STEPS, 1.5)])
def test_outside_the_segments_only_the_negation_holds(toolchain, call, x):
    assert solution(toolchain, f"not {call}", f"x = {x}")["x"] == x
    assert solution(toolchain, f"b <-> {call}", f"x = {x}")["b"] is False
