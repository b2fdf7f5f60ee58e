"""Rows long enough for their layers to repeat, which the library then no longer works out one by one."""

import json
from itertools import pairwise, product
from random import Random

import pytest

from support import all_solutions, flatzinc, matrix, run_minizinc

SYMBOLS = (1, 2, 3)


def automaton(random):
    """Its states lie in a cycle of phases, so its layers have that period."""
    period, width = random.randint(1, 5), random.randint(1, 4)

    def target(phase):
        return 0 if random.random() < 0.25 else (phase + 1) % period * width + random.randint(1, width)

    d = [[target(state // width) for _ in SYMBOLS] for state in range(period * width)]
    return d, {state for state in range(1, len(d) + 1) if random.random() < 0.6}


def members(values):
    return "{" + ", ".join(map(str, values)) + "}"


def live_states(d, accepting, allowed):
    reached = [{1}]
    for symbols in allowed:
        reached.append({d[q - 1][s - 1] for q in reached[-1] for s in symbols} - {0})
    live = [reached.pop() & accepting]
    for symbols in reversed(allowed):
        live.insert(0, {q for q in reached.pop() if any(d[q - 1][s - 1] in live[0] for s in symbols)})
    return [sorted(layer) for layer in live]


def nearly_periodic_rows():
    """Each is the arguments of a call as text, and the live states."""
    random = Random(1)
    for _ in range(200):
        d, accepting = automaton(random)
        pattern = [random.sample(SYMBOLS, random.randint(2, 3)) for _ in range(random.choice([1, 1, 2, 3]))]
        allowed = (pattern * 70)[: random.randint(1, 70)]
        if random.random() < 0.4:
            allowed[random.randrange(len(allowed))] = [random.choice(SYMBOLS)]
        arguments = f"{matrix(d)}, 1, {members(accepting)}, [{', '.join(map(members, allowed))}]"
        yield arguments, live_states(d, accepting, allowed)


def test_live_states_are_those_on_an_accepting_path(toolchain):
    calls, expected = zip(*nearly_periodic_rows(), strict=True)
    model = """include "slide.mzn"; test show_layers(array[int] of set of int: layers) =
        trace("[" ++ join(",", [show([q | q in layer]) | layer in layers]) ++ "]\\n", true);"""
    items = [f"constraint show_layers(fix(slide_live_states({call})));" for call in calls]
    finished = run_minizinc(toolchain, "gecode", model + "\n".join(items))
    assert tuple(json.loads(line) for line in finished.stderr.splitlines() if line[:1] == "[") == expected


@pytest.mark.cross_section
def test_a_row_is_found_possible_exactly_if_it_has_an_accepting_path(toolchain):
    calls, layers = zip(*nearly_periodic_rows(), strict=True)
    expected = [live[0] != [] for live in layers]
    assert 20 < sum(expected) < 180
    verdicts = ", ".join(f"slide_can_reach({call})" for call in calls)
    model = f'include "slide.mzn"; array[int] of bool: possible :: add_to_output = [{verdicts}];'
    assert all_solutions(toolchain, "gecode", model) == [{"possible": expected}]


def test_a_long_row_that_its_given_entries_break_is_unsatisfiable_and_not_a_crash(toolchain, solver):
    """Twos come alone and exactly three apart, so the given ones must agree on the phase."""

    def solutions(last_given):
        model = f"""include "slide.mzn"; array[1..101] of var 1..2: x;
            constraint x[2] = 2; constraint x[{last_given}] = 2; constraint slide_among(1, 1, 3, x, {{2}});"""
        return all_solutions(toolchain, solver, model)

    assert solutions(101) == [{"x": ([1, 2, 1] * 34)[:101]}]
    assert solutions(100) == []


@pytest.mark.cross_section
@pytest.mark.parametrize(("low", "up"), [(20, 40), (0, 20), (20, 21), (21, 40), (0, 19), (18, 19)])
def test_prefix_sums_judge_a_row_that_is_all_given_but_one(toolchain, solver, low, up):
    model = f"""include "slide.mzn"; var 0..2: last; var 0..60: total;
        constraint slide_sum({low}, {up}, 20, {[0, 2] * 14} ++ [last], total);"""
    expected = [(last, 28 + last) for last in range(3) if low <= 20 <= up and low <= 20 + last <= up]
    found = all_solutions(toolchain, solver, model)
    assert sorted((one["last"], one["total"]) for one in found) == expected


def pinned(name, row):
    """Fixes entries by a table, so that the rule still meets full domains."""
    return "".join(
        f"constraint fzn_table_int([{name}[{at}], {name}[{at}]], [| {value}, {value} | 0, 0 |]);"
        for at, value in enumerate(row, 1)
        if value
    )


def completions(row):
    return product(*([value] if value else SYMBOLS for value in row))


@pytest.mark.parametrize("seed", range(6))
def test_a_long_word_is_accepted_exactly(toolchain, solver, seed):
    random = Random(seed)
    while True:
        d, accepting = automaton(random)
        live = live_states(d, accepting, [SYMBOLS] * 45)
        if live[0] and len(d) > 3:
            break
    row, state = [], 1
    for layer in live[1:]:
        row.append(random.choice([s for s in SYMBOLS if d[state - 1][s - 1] in layer]))
        state = d[state - 1][row[-1] - 1]
    for at in random.sample(range(45), 5):
        row[at] = 0
    model = f"""include "slide.mzn"; array[1..45] of var 1..3: x;
        constraint slide_regular(x, {matrix(d)}, 1, {members(accepting)}); {pinned("x", row)}"""
    expected = [word for word in completions(row) if live_states(d, accepting, [[s] for s in word])[0]]
    assert sorted(tuple(one["x"]) for one in all_solutions(toolchain, solver, model)) == expected


def test_the_first_counted_row_and_later_ones_agree(toolchain, solver):
    row = [1] * 20 + [0, 2, 2, 0] + [2] * 30 + [3] * 24 + [0, 3]
    changes = matrix((a, b) for a, b in product(SYMBOLS, repeat=2) if a != b)
    model = f"""include "slide.mzn"; array[1..80] of var 1..3: x; array[1..80] of var 1..3: y;
        var 0..5: m; var 0..5: n;
        constraint cardpath(m, x, {changes}); constraint cardpath(n, y, {changes});"""
    text = flatzinc(toolchain, solver, model)
    assert text.count("_regular(X") == (1 if solver == "chuffed" else 2)
    counted = [(word, sum(a != b for a, b in pairwise(word))) for word in completions(row)]
    expected = [(word, count) for word, count in counted if count <= 5]
    solutions = all_solutions(toolchain, solver, model + pinned("x", row) + pinned("y", row))
    found = sorted(((tuple(one["x"]), one["m"]), (tuple(one["y"]), one["n"])) for one in solutions)
    assert found == list(product(expected, repeat=2))
