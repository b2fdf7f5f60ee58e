"""Counts and costs over entries whose domains differ, for which Chuffed gets a narrower counter."""

import re
from itertools import pairwise, product
from random import Random

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.check.model import literal
from pyslide.check.trial import CONTEXTS
from pyslide.reference import languages
from pyslide.reference.cardpath_propagation import propagate
from support import all_solutions, flatzinc, matrix, run_minizinc

VALUES = (1, 2, 3)
CHANGES = [pair for pair in product(VALUES, repeat=2) if pair[0] != pair[1]]
REPEATS = [(value, value) for value in VALUES]


def uneven_domains(random, length, undecided):
    sizes = [2] * undecided + [1] * (length - undecided)
    random.shuffle(sizes)
    return [sorted(random.sample(VALUES, size)) for size in sizes]


def case_near_an_extreme(random, call, total_of):
    """`total_of` is None for a rejected word. The wanted totals may have holes, or all be out of reach."""
    domains = uneven_domains(random, 14, 6)
    totals = sorted({total_of(word) for word in product(*domains)} - {None}) or [0]
    extreme = random.choice([totals[0], totals[-1]])
    wanted = sorted(random.sample(range(extreme - 2, extreme + 3), random.randint(1, 3)))
    names = [f"x{i}" for i in range(len(domains))]
    return Case(
        [*map(Variable, names, domains), Variable("n", wanted)],
        call.replace("ENTRIES", f"[{', '.join(names)}]"),
        lambda values: total_of([values[name] for name in names]) == values["n"],
    )


def counted(random):
    pairs = random.choice([CHANGES, REPEATS, random.sample(CHANGES + REPEATS, 5)])
    call = f"cardpath(n, ENTRIES, {matrix(pairs)})"
    return case_near_an_extreme(random, call, lambda word: sum(pair in pairs for pair in pairwise(word)))


def weighted(random):
    base, unit = random.choice([(0, 1), (-1, 1), (1, 2)])
    moves = list(product((1, 2), VALUES))
    d = {move: random.choice([0] + [1, 2] * 6) for move in moves}
    costs = {move: base + unit * random.randint(0, 2) for move in moves}
    final = random.choice([{1}, {2}, {1, 2}])
    d_text, costs_text = (matrix([cells[q, s] for s in VALUES] for q in (1, 2)) for cells in (d, costs))

    def cost(word):
        return languages.run_cost(word, d, 1, costs) if languages.accepts(word, d, 1, final) else None

    call = f"slide_cost_regular(ENTRIES, {d_text}, 1, {literal(final)}, {costs_text}, n)"
    return case_near_an_extreme(random, call, cost)


@pytest.mark.parametrize("draw", [counted, weighted])
def test_totals_are_exact(toolchain, draw):
    cases = [draw(Random(seed)) for seed in range(50)]
    assert [str(fault) for fault in faults_in(toolchain, "chuffed", cases, CONTEXTS[:1])] == []


def counting_model(domains, counts, pairs):
    entries = "".join(f"var {literal(set(domain))}: x{i};" for i, domain in enumerate(domains))
    names = ", ".join(f"x{i}" for i in range(len(domains)))
    return f"""include "slide.mzn"; {entries} var {literal(set(counts))}: n;
        constraint cardpath(n, [{names}], {matrix(pairs)});"""


def extreme_counts(domains, pairs):
    """The fewest changes, or the most repeats, and one short of that."""
    reachable = sorted(propagate(range(len(domains)), domains, 2, pairs)[0])
    return reachable[:2] if pairs is CHANGES else reachable[-2:]


@pytest.mark.parametrize("pairs", [CHANGES, REPEATS], ids=["counting up", "counting down"])
def test_chuffed_prunes_what_the_reference_prunes(toolchain, pairs):
    domains = uneven_domains(Random(1), 60, 50)
    counts = extreme_counts(domains, pairs)
    kept = propagate(counts, domains, 2, pairs)[1]
    pruned = [f"x{i} = {value}" for i, domain in enumerate(domains) for value in set(domain) - kept[i]]
    assert len(pruned) > 5
    model = counting_model(domains, counts, pairs) + f"constraint exists([{', '.join(pruned)}]);"
    output = run_minizinc(toolchain, "chuffed", model, "--statistics").stdout
    assert "UNSATISFIABLE" in output
    assert int(re.search(r"failures=(\d+)", output)[1]) <= 1


@pytest.mark.parametrize("pairs", [CHANGES, REPEATS], ids=["counting up", "counting down"])
def test_layers_do_not_widen_with_the_forced_count(toolchain, pairs):
    domains = uneven_domains(Random(2), 200, 150)
    text = flatzinc(toolchain, "chuffed", counting_model(domains, extreme_counts(domains, pairs), pairs))
    assert min(extreme_counts(domains, CHANGES)) > 50
    assert "_regular(" not in text
    assert max(map(int, re.findall(r"var 1\.\.(\d+):", text))) < 50


def test_a_count_in_a_gap_is_unsatisfiable_and_not_a_crash(toolchain):
    """From 1 to 2 there is an odd number of changes."""
    model = counting_model([[1], [2], [1], *[[1, 2]] * 8, [2]], [4], [(1, 2), (2, 1)])
    assert all_solutions(toolchain, "chuffed", model) == []
