"""Each of Chuffed's faults, through `pyslide solve` and through the registered entry, against brute force."""

import random
from itertools import product

import pytest

import pyslide
from pyslide import Status
from pyslide.driver import compiler
from pyslide.driver.crashes import failed_while_loading
from pyslide.driver.toolchain import find_toolchain
from pyslide.install import entries

EVEN_TWOS = "2, 2, [| 1, 2 | 2, 1 |], 1, {1}"
FAILS_WHILE_LOADING = "table([a, b], [| 1, 1 | 2, 2 |]) /\\ a = 1 /\\ b = 2"
SIX = "[a, b, c, a, b, c], [| 1, 2, 3, 1, 2, 3 | 1, 2, 3, 1, 2, 0 |]"

# The constraint over a, b and c in 0..3, and when it holds.
FAULTS = {
    "regular of length 0": (f"regular([], {EVEN_TWOS})", lambda a, b, c: True),
    "regular of length 1": (f"regular([a], {EVEN_TWOS})", lambda a, b, c: a == 1),
    "table of one column": ("table([a], [| 1 | 3 | 7 |])", lambda a, b, c: a in (1, 3)),
    "unbounded table": (
        "let { var int: u; } in table([u, a], [| -5, 1 | 9, 2 |])",
        lambda a, b, c: a in (1, 2),
    ),
    "reified table of six columns": (f"not table({SIX})", lambda a, b, c: (a, b, c) != (1, 2, 3)),
    "cost_regular": (
        f"cost_regular([a, b], {EVEN_TWOS}, [| 1, 0 | 1, 3 |], c)",
        lambda a, b, c: (a, b, c) in ((1, 1, 2), (2, 2, 3)),
    ),
    "membership with a constant truth": ("not (a + b in 2..3)", lambda a, b, c: a + b not in (2, 3)),
    "failure while loading": (FAILS_WHILE_LOADING, lambda a, b, c: False),
    "mdd options on a table": (
        "table([a, b], [| 1, 2 | 3, 0 |]) :: mdd([explain_greedy])",
        lambda a, b, c: (a, b) in ((1, 2), (3, 0)),
    ),
}


def model_of(constraint):
    includes = 'include "table.mzn"; include "regular.mzn"; include "cost_regular.mzn";'
    return f"{includes}\nvar 0..3: a; var 0..3: b; var 0..3: c;\nconstraint {constraint};\n"


def triples(result):
    assert result.status in (Status.ALL_SOLUTIONS, Status.UNSATISFIABLE)
    return sorted((solution["a"], solution["b"], solution["c"]) for solution in result.solutions)


def brute_force(holds):
    return [values for values in product(range(4), repeat=3) if holds(*values)]


@pytest.fixture
def registered(home):
    toolchain = find_toolchain()
    entries.register(toolchain, "chuffed", "default")
    return toolchain.command("slide-chuffed")


@pytest.mark.parametrize("fault", FAULTS)
def test_the_fault_is_repaired(write, registered, fault):
    constraint, holds = FAULTS[fault]
    model = write("m.mzn", model_of(constraint))
    assert triples(pyslide.solve(model, solver="chuffed", all_solutions=True)) == brute_force(holds)
    plain = compiler.run([*registered, "-a", model])
    assert plain.returncode == 0
    assert plain.stdout.count("----------") == len(brute_force(holds))
    assert plain.stdout.endswith(("==========\n", "=====UNSATISFIABLE=====\n"))


@pytest.mark.sweep
@pytest.mark.parametrize("fault", FAULTS)
def test_debians_chuffed_has_the_fault(write, toolchain, fault):
    finished = compiler.run([*toolchain.command("chuffed"), "-a", write("m.mzn", model_of(FAULTS[fault][0]))])
    assert finished.returncode != 0
    assert failed_while_loading(finished.stderr) == (fault == "failure while loading")


def test_both_ways_of_asking_for_the_mdd_propagator_reach_it(write, registered):
    def solve(annotation, *flags):
        model = write("m.mzn", model_of(f"regular([a, b, c], {EVEN_TWOS}) {annotation}"))
        printed = compiler.run([*registered, "-a", "-s", *flags, model]).stdout
        assert printed.count("----------") == 4
        return int(printed.split("propagators=")[1].split()[0])

    clauses_only = solve("")
    assert solve(":: mdd([explain_minimal, store_explanations])") == solve("", "--mdd") == clauses_only + 1


def test_a_crash_stays_a_crash(write, fake_solver, home):
    fake_solver("chuffed", 'echo "Assertion \\`false\' failed elsewhere" >&2; kill -ABRT $$')
    with pytest.raises(pyslide.SolverError, match=r"(?s)elsewhere.*ABRT"):
        pyslide.solve(write("m.mzn", "var 1..2: x;"), solver="chuffed")


def test_membership_is_exact_for_any_set_and_domain(write):
    sets = ["{7, 9}", "{1}", "0..3", "-9..1", "2..9", "1..2", "{0, 2}", "{-4, 1, 3, 8}", "1..2 union 5..5000"]
    members = [set(), {1}, {0, 1, 2, 3}, {0, 1}, {2, 3}, {1, 2}, {0, 2}, {1, 3}, {1, 2}]
    tests = ", ".join(f"{name} in {text}" for name in ("narrow", "wide", "free") for text in sets)
    model = f"""var 0..3: narrow; var -1000000..1000000: wide; var int: free;
    array[int] of var bool: truths :: add_to_output = [{tests}]; var int: x :: add_to_output = narrow;
    constraint wide + free = 2 * narrow /\\ wide - free = 0 /\\ free <= narrow /\\ free >= narrow;"""
    result = pyslide.solve(write("m.mzn", model), solver="chuffed", all_solutions=True)
    found = {solution["x"]: solution["truths"] for solution in result.solutions}
    assert found == {x: [x in values for values in members] * 3 for x in range(4)}


def random_call(draw):
    names = [draw.choice("abc12") for _ in range(draw.randint(1, 4))]

    def word(*values):
        return [
            dict(zip("abc", values, strict=True)).get(name) if name.isalpha() else int(name) for name in names
        ]

    x = f"[{', '.join(names)}]"
    if draw.random() < 0.5:
        rows = [[draw.randint(-1, 3) for _ in names] for _ in range(draw.randint(0, 3 ** len(names)))]
        table = f"array2d(1..{len(rows)}, 1..{len(names)}, {[value for row in rows for value in row]})"
        if draw.random() < 0.3:
            return f"not table({x}, {table})", lambda *values: word(*values) not in rows
        return f"table({x}, {table})", lambda *values: word(*values) in rows
    states = draw.randint(1, 3)
    d = {(q, v): draw.choice([0, *range(1, states + 1), 1]) for q in range(1, states + 1) for v in (1, 2, 3)}
    final = [q for q in range(1, states + 1) if draw.random() < 0.7]

    def accepts(*values):
        state = 1
        for value in word(*values):
            state = d.get((state, value), 0)
        return state in final

    automaton = f"{states}, 3, array2d(1..{states}, 1..3, {list(d.values())}), 1, {{{str(final)[1:-1]}}}"
    return f"regular({x}, {automaton}){draw.choice(['', ' :: mdd([])'])}", accepts


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(120))
def test_random_tables_and_automata(write, seed):
    constraint, holds = random_call(random.Random(seed))
    result = pyslide.solve(write("m.mzn", model_of(constraint)), solver="chuffed", all_solutions=True)
    assert triples(result) == brute_force(holds), constraint
