"""Random expressions have the values that plain Python gives them."""

import math
import random
from itertools import product

import pytest

from pyslide.xcsp3 import convert
from support import all_solutions

DOMAINS = {"a": range(-3, 4), "b": (-2, -1, 1, 3), "c": (0, 1)}


def quotient(a, b):
    return int(a / b)


# An operator's kind, the kinds of its operands, and its meaning. A divisor is never 0.
OPERATORS = [
    ("neg", "int", ["int"], lambda a: -a),
    ("abs", "int", ["int"], abs),
    ("sqr", "int", ["leaf"], lambda a: a * a),
    ("add", "int", ["int"] * 3, lambda *v: sum(v)),
    ("sub", "int", ["int"] * 2, lambda a, b: a - b),
    ("mul", "int", ["int", "leaf", "leaf"], lambda *v: math.prod(v)),
    ("div", "int", ["int", "divisor"], quotient),
    ("mod", "int", ["int", "divisor"], lambda a, b: a - b * quotient(a, b)),
    ("pow", "int", ["leaf", "exponent"], pow),
    ("dist", "int", ["int"] * 2, lambda a, b: abs(a - b)),
    ("min", "int", ["int"] * 2, min),
    ("max", "int", ["int"] * 3, max),
    ("if", "int", ["bool", "int", "int"], lambda test, a, b: a if test else b),
    ("lt", "bool", ["int"] * 2, lambda a, b: a < b),
    ("le", "bool", ["int"] * 2, lambda a, b: a <= b),
    ("gt", "bool", ["int"] * 2, lambda a, b: a > b),
    ("ge", "bool", ["int"] * 2, lambda a, b: a >= b),
    ("eq", "bool", ["int"] * 2, lambda a, b: a == b),
    ("eq", "bool", ["leaf"] * 3, lambda *v: len(set(v)) == 1),
    ("ne", "bool", ["int"] * 3, lambda *v: len(set(v)) == 3),
    ("in", "bool", ["int", "set"], lambda a, members: a in members),
    ("notin", "bool", ["int", "set"], lambda a, members: a not in members),
    ("not", "bool", ["bool"], lambda a: not a),
    ("and", "bool", ["bool"] * 2, lambda *v: all(v)),
    ("or", "bool", ["bool"] * 3, lambda *v: any(v)),
    ("xor", "bool", ["bool"] * 3, lambda *v: sum(v) % 2),
    ("iff", "bool", ["bool"] * 2, lambda a, b: a == b),
    ("iff", "bool", ["bool"] * 3, lambda *v: len(set(v)) == 1),
    ("imp", "bool", ["bool"] * 2, lambda a, b: not a or b),
]
LEAVES = {"int": "a b c -2 3", "leaf": "a b c -1 2", "bool": "c", "divisor": "b 2 -3", "exponent": "0 2 3 c"}


def draw(rng, kind, depth):
    """The text of an expression, and its value as a function of the variables."""
    if kind == "set":
        members = rng.sample(range(-3, 4), rng.randrange(4))
        return f"set({','.join(map(str, members))})", lambda _: members
    if depth == 0 or kind not in ("int", "bool"):
        word = rng.choice(LEAVES[kind].split())
        return word, lambda values: values[word] if word in values else int(word)
    return apply(rng, rng.choice([o for o in OPERATORS if kind in ("int", o[1])]), depth)


def apply(rng, operator, depth):
    name, _, kinds, meaning = operator
    texts, parts = zip(*(draw(rng, kind, rng.randrange(depth)) for kind in kinds), strict=True)
    return f"{name}({','.join(texts)})", lambda values: int(meaning(*(part(values) for part in parts)))


@pytest.mark.cross_section
@pytest.mark.parametrize(
    "seed", [0, 1, *(pytest.param(seed, marks=pytest.mark.sweep) for seed in range(2, 30))]
)
def test_every_operator_has_its_value(seed, toolchain, solver, tmp_path):
    rng = random.Random(seed)
    texts, meanings = zip(
        *(apply(rng, operator, depth) for operator in OPERATORS for depth in (1, 3)), strict=True
    )
    variables = "".join(
        f'<var id="{name}">{" ".join(map(str, values))}</var>' for name, values in DOMAINS.items()
    )
    constraints = "".join(f"<intension>eq(r[{at}],{text})</intension>" for at, text in enumerate(texts))
    path = tmp_path / "expressions.xml"
    path.write_text(
        f'<instance><variables>{variables}<array id="r" size="[{len(texts)}]">-9999..9999</array></variables>'
        f"<constraints>{constraints}</constraints></instance>"
    )
    solutions = all_solutions(toolchain, solver, convert(path))
    assert sorted((s["a"], s["b"], s["c"]) for s in solutions) == list(product(*DOMAINS.values()))
    for solution in solutions:
        expected = [meaning(solution) for meaning in meanings]
        assert dict(zip(texts, solution["r"], strict=True)) == dict(zip(texts, expected, strict=True))
