"""Arguments that the audit's instances lack: enums, empty arrays and unbounded variables."""

import pytest

from support import all_solutions

ENUMS = "enum Letter = {A, B}; enum State = {Even, Odd}; enum Node = {P, Q, R}; enum Arc = {PQ, QR, RP};"
WORD = "array[1..3] of var Letter: x;"
CHOICE = """
array[Arc] of Node: from = [P, Q, R];
array[Arc] of Node: to = [Q, R, P];
array[Node] of var bool: ns;
array[Arc] of var bool: es;
"""
NOTHING = "array[1..0] of var 1..2: x;"
NO_EDGES = "array[1..0] of int: none = []; array[1..0] of var bool: es; array[1..2] of var bool: ns;"
UNBOUNDED = "array[1..3] of var int: x;"
CONFINED = "constraint forall(v in x)(v in 1..2);"


@pytest.mark.parametrize(
    ("declarations", "call", "true", "false"),
    [
        (WORD, "regular(x, array2d(State, Letter, [Even, Odd, Odd, <>]), Even, {Odd})", 3, 5),
        (WORD, "regular_nfa(x, array2d(State, Letter, [{Even}, {Even, Odd}, {}, {}]), Even, {Odd})", 4, 4),
        (WORD, "value_precede(B, A, x)", 4, 4),
        (WORD, "maximum(A, x)", 1, 7),
        (CHOICE, "dreachable(from, to, Q, ns, es)", 4, 60),
        (CHOICE, "path(from, to, P, R, ns, es)", 2, 62),
        (CHOICE, "connected(from, to, ns, es)", 10, 54),
        ("array[Node] of var Node: x;", "circuit(x)", 2, 25),
        ("array[1..1] of var 3..4: x;", "regular(x, 2, 2, [|1, 2|2, 1|], 1, {2})", 0, 2),
        (NOTHING, "sliding_sum(1, 1, 2, x)", 1, 0),
        (NOTHING, "regular(x, 2, 2, [|1, 2|2, 1|], 1, {2})", 0, 1),
        (NOTHING, "value_precede_chain([1, 2], x)", 1, 0),
        (NOTHING, "seq_precede_chain(x)", 1, 0),
        (NOTHING, "subcircuit(x)", 1, 0),
        ("array[1..2] of var 1..2: x;", "table(x, array2d(1..0, 1..2, []))", 0, 4),
        (NO_EDGES, "connected(none, none, ns, es)", 2, 2),
        (NO_EDGES, "dag(none, none, ns, es)", 4, 0),
        (NO_EDGES, "dpath(none, none, 1, 1, ns, es)", 1, 3),
        (UNBOUNDED, "sliding_sum(3, 3, 2, x)", 2, 6),
        (UNBOUNDED, "regular(x, 2, 2, [|1, 2|2, 0|], 1, {2})", 3, 5),
        (UNBOUNDED, "table(x, [|1, 2, 1|2, 2, 7|])", 1, 7),
    ],
    ids=lambda value: value.partition("(")[0] if str(value).endswith(")") else "",
)
def test_solutions_split(toolchain, solver, declarations, call, true, false):
    model = f'include "globals.mzn"; {ENUMS} {declarations} var bool: b; constraint b <-> {call};'
    solutions = all_solutions(toolchain, solver, model + (CONFINED if declarations == UNBOUNDED else ""))
    assert sorted(solution["b"] for solution in solutions) == [False] * false + [True] * true


@pytest.mark.cross_section
def test_argument_fixed_after_the_call(toolchain, solver):
    model = """
        include "connected.mzn";
        array[1..3] of var bool: ns; var bool: loop; var bool: b;
        constraint b <-> connected([1], [1], ns, [loop]);
        constraint ns[1] = true;
    """
    solutions = all_solutions(toolchain, solver, model)
    assert len(solutions) == 8
    assert all(solution["b"] == (solution["ns"] == [True, False, False]) for solution in solutions)
