"""The sizes that docs/reified-globals.md states."""

import re

import pytest

from support import run_minizinc

GRAPH = """
array[int] of int: from = [v | v in 1..n, hop in 1..2];
array[int] of int: to = [(v + hop - 1) mod n + 1 | v in 1..n, hop in 1..2];
array[1..n] of var bool: ns;
array[1..2 * n] of var bool: es;
var 1..n: r;
"""
SEQUENCE = "array[1..n] of var -1000000..1000000: x;"
CHAIN = "array[1..n] of var 1..2: x; array[int] of int: node = [v | v in 1..n];"


def size(toolchain, declarations, call, n):
    """The numbers and names in the FlatZinc, which counts long constraints in full."""
    model = f'include "globals.mzn"; int: n = {n}; {declarations} var bool: b; constraint b <-> {call};'
    finished = run_minizinc(
        toolchain, "chuffed", model, "--compile", "--output-fzn-to-stdout", "--no-output-ozn"
    )
    assert finished.returncode == 0, finished.stderr
    return len(re.findall(r"\w+", finished.stdout))


@pytest.mark.parametrize(
    ("declarations", "call"),
    [
        (GRAPH, "dconnected(from, to, ns, es)"),
        (GRAPH, "dag(from, to, ns, es)"),
        (GRAPH, "path(from, to, 1, r, ns, es)"),
        (GRAPH, "steiner(n, 2 * n, from, to, from, ns, es, r)"),
        (SEQUENCE, "subcircuit(x)"),
        (CHAIN, "mdd_nondet(x, n, node, n, node, [{1} | v in node], [(v + 1) mod (n + 1) | v in node])"),
        (SEQUENCE, "seq_precede_chain(x)"),
        (SEQUENCE, "value_precede_chain([7, 5, 9], x)"),
        (SEQUENCE, "table(x, array2d(1..3, 1..n, [(row + j) mod 4 | row in 1..3, j in 1..n]))"),
    ],
    ids=lambda text: text.partition("(")[0] if text.endswith(")") else "",
)
def test_size_is_linear(toolchain, declarations, call):
    assert size(toolchain, declarations, call, 60) < 4.5 * size(toolchain, declarations, call, 15)
