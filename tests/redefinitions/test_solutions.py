"""A standard constraint has the solutions of a plain Python test, by default and when forced."""

import random
from dataclasses import dataclass
from itertools import product
from math import prod

import pytest

from pyslide.driver.libraries import minizinc_command
from pyslide.paths import library_path
from pyslide.reference.languages import accepts, nfa_accepts, run_cost
from pyslide.reference.standard_globals import window_sums_within
from support import all_solutions

DOMAINS = [(0, 1), (1, 2), (1, 2, 3), (-1, 0, 2), (0, 1, 2, 3), (2,), (1, 4)]
FLAGS = (False, True)


@dataclass
class Case:
    call: str
    """Over the array x."""
    domains: list
    holds: object


def braces(values):
    return "{" + ", ".join(str(value).lower() for value in values) + "}"


def matrix(d, states, alphabet, show=str):
    return f"array2d(1..{states}, {alphabet[0]}..{alphabet[-1]}, [{', '.join(map(show, d.values()))}])"


def automaton(rng, length, first, entry, show=str):
    """A random automaton, its arguments, and domains that reach beyond its alphabet."""
    states, alphabet = rng.randint(1, 3), range(first, first + rng.randint(1, 3))
    d = {move: entry(range(1, states + 1)) for move in product(range(1, states + 1), alphabet)}
    q0, final = rng.randint(1, states), {q for q in range(1, states + 1) if rng.random() < 0.8}
    size = len(alphabet) if first == 1 else f"{first}..{alphabet[-1]}"
    text = f"{states}, {size}, {matrix(d, states, alphabet, show)}, {q0}, {braces(final)}"
    domains = [sorted({*alphabet, rng.randint(first - 2, first + 4)}) for _ in range(length)]
    return d, q0, final, text, domains


def dfa(rng, length, first):
    return automaton(rng, length, first, lambda states: rng.choice([0, *states, *states]))


def regular(rng, length, first=1):
    d, q0, final, text, domains = dfa(rng, length, first)
    return Case(f"regular(x, {text})", domains, lambda x: accepts(x, d, q0, final))


def regular_set(rng, length):
    return regular(rng, length, rng.choice([-2, 0, 7]))


def regular_nfa(rng, length):
    d, q0, final, text, domains = automaton(
        rng, length, rng.choice([0, 1]), lambda states: {q for q in states if rng.random() < 0.6}, braces
    )
    return Case(f"regular_nfa(x, {text})", domains, lambda x: nfa_accepts(x, d, q0, final))


def cost_regular(rng, length):
    d, q0, final, text, domains = dfa(rng, length, 1)
    unit = rng.choice([1, 1, 1000])
    costs = {move: rng.randint(-2, 3) * unit + rng.randint(0, 1) for move in d}
    totals = sorted({run_cost(x, d, q0, costs) for x in product(*domains)} | {1})
    states, symbols = max(d)
    table = matrix(costs, states, (1, symbols))
    return Case(
        f"cost_regular([x[i] | i in 3..{length + 2}], {text}, {table}, x[{length + 3}])",
        [*domains, rng.sample(totals, min(3, len(totals)))],
        lambda x: accepts(x[:-1], d, q0, final) and run_cost(x[:-1], d, q0, costs) == x[-1],
    )


def sliding_sum(rng, length):
    k, domains = rng.choice([0, 1, 2, 2, 3, 3]), rng.choices(DOMAINS, k=length)
    low, up = rng.choice([-9, k, k + 1]), rng.choice([k, 2 * k - 1, 2 * k, 99])
    return window_sums(low, up, k, domains)


def sliding_among(rng, length):
    k, low, up = rng.randint(1, 3), rng.randint(0, 1), rng.randint(1, 2)
    if length and rng.random() < 0.5:
        values = {rng.choice(FLAGS)}
        domains, text = [FLAGS] * length, braces(values)[1:-1]
    else:
        values = set(rng.sample(range(4), 2))
        domains, text = rng.choices(DOMAINS, k=length), braces(values)
    return Case(
        f"sliding_among({low}, {up}, {k}, x, {text})",
        domains,
        lambda x: window_sums_within(low, up, k, [value in values for value in x]),
    )


def lex(rng, length):
    length += 1
    domains = [FLAGS] * length if rng.random() < 0.4 else rng.choices(DOMAINS, k=length)
    cut = rng.choice([length // 2, (length + 1) // 2])
    name, order = rng.choice(
        [
            ("lex_less", tuple.__lt__),
            ("lex_lesseq", tuple.__le__),
            ("lex_greater", tuple.__gt__),
            ("lex_greatereq", tuple.__ge__),
        ]
    )
    return Case(
        f"{name}([x[i] | i in 3..{cut + 2}], [x[i] | i in {cut + 3}..{length + 2}])",
        domains,
        lambda x: order(x[:cut], x[cut:]),
    )


def declaration(name, toolchain):
    """sliding_among came in 2.10, and Debian 12's Gecode has a regular that never reaches ours."""
    if name == "sliding_among" and toolchain.version < (2, 10):
        return "".join(
            f"""include "fzn_sliding_among_{kind}.mzn";
            predicate sliding_among(int: a, int: b, int: k, array[int] of var {kind}: y, {counted}: v) =
              fzn_sliding_among_{kind}(a, b, k, y, v);"""
            for kind, counted in (("int", "set of int"), ("bool", "bool"))
        )
    if name == "regular" and toolchain.version < (2, 7):
        return 'include "../std/regular.mzn";'
    return f'include "{name}.mzn";'


def solutions(toolchain, solver, library, model):
    """Duplicates included."""
    flags = minizinc_command(toolchain, solver, library)[len(toolchain.command(solver)) :]
    if library == "forced" and toolchain.version < (2, 7):
        # That Gecode has none of these files, so opting in reaches them all.
        flags = ["-I", library_path() / "redefinitions", "-I", library_path()]
    found = all_solutions(toolchain, solver, model, *flags, include=[])
    return sorted(tuple(solution["x"]) for solution in found)


def model_of(case, toolchain):
    """x is indexed from 3, since the standard predicates pass any index set on."""
    boolean = any(domain is FLAGS for domain in case.domains)
    lines = [
        declaration(case.call.partition("(")[0], toolchain),
        f"array[3..{len(case.domains) + 2}] of var {'bool' if boolean else '-20000..20000'}: x;",
        *(f"constraint x[{i}] in {braces(d)};" for i, d in enumerate(case.domains, 3) if not boolean),
        f"constraint {case.call};",
    ]
    return "\n".join(lines)


def expected(case):
    return sorted(x for x in product(*case.domains) if case.holds(x))


def check(case, toolchain, solver, library):
    model = model_of(case, toolchain)
    assert solutions(toolchain, solver, library, model) == expected(case), model


def undecided(family, rng, length):
    """A case that accepts some sequences and rejects others."""
    cases = iter(lambda: family(rng, length), None)
    return next(c for c in cases if 0 < len(expected(c)) < prod(map(len, c.domains)))


DEFAULT = (regular_set, regular_nfa, cost_regular, sliding_sum)
FORCED = (regular, regular_set, regular_nfa, cost_regular, sliding_sum, sliding_among, lex)
each_redefinition = pytest.mark.parametrize(
    ("library", "family"), [*product(["default"], DEFAULT), *product(["forced"], FORCED)]
)


@pytest.mark.cross_section
@each_redefinition
def test_a_typical_call(library, family, toolchain, solver):
    check(undecided(family, random.Random(library), 4), toolchain, solver, library)


@each_redefinition
def test_the_shortest_sequences(library, family, toolchain, solver):
    for length in (0, 1):
        check(family(random.Random(length), length), toolchain, solver, library)


@pytest.mark.sweep
@each_redefinition
def test_random_calls(library, family, toolchain, solver):
    rng = random.Random(f"{library} {solver}")
    for length in range(1, 6):
        check(family(rng, length - 1), toolchain, solver, library)
        check(undecided(family, rng, length), toolchain, solver, library)


def ones_apart(gap, length):
    """An entry 1 has `gap` entries after it. The deterministic automaton has 2 ** (gap + 1) states."""
    last = gap + 2
    d = {(q, v): {q + 1} - {last + 1} for q in range(1, last + 1) for v in (0, 1)} | {
        (1, 0): {1},
        (1, 1): {1, 2},
    }
    call = f"regular_nfa(x, {last}, 0..1, {matrix(d, last, (0, 1), braces)}, 1, {{{last}}})"
    return Case(
        call,
        [(0, 1, 2)] * 2 + [(0, 1)] * 3 + [(0,)] * (length - 5),
        lambda x: x[-gap - 1] == 1 and 2 not in x,
    )


def window_sums(low, up, k, domains):
    return Case(f"sliding_sum({low}, {up}, {k}, x)", domains, lambda x: window_sums_within(low, up, k, x))


PAST_A_THRESHOLD = {
    "a small deterministic automaton": ones_apart(4, 7),
    "a large deterministic automaton": ones_apart(6, 9),
    "one past the size budget": ones_apart(11, 13),
    "a long window with one bound": window_sums(0, 2, 13, [(0, 1)] * 3 + [(0,)] * 9 + [(0, 1)] * 3),
    "bounds that cross": window_sums(2, 1, 2, [(0, 1)] * 3),
    "bounds that cross, and no window": window_sums(2, 1, 4, [(0, 1)] * 3),
}


@pytest.mark.cross_section
@pytest.mark.parametrize("name", PAST_A_THRESHOLD)
def test_each_encoding_of_the_default(name, toolchain, solver):
    check(PAST_A_THRESHOLD[name], toolchain, solver, "default")


@pytest.mark.parametrize("library", ["default", "forced"])
@pytest.mark.parametrize(("entries", "centre"), [("int", 0), ("0..200000000", 150_000_000)])
def test_sums_of_very_wide_entries(entries, centre, library, toolchain, solver):
    model = f"""include "sliding_sum.mzn"; array[1..5] of var {entries}: x;
    constraint sliding_sum({2 * centre}, {2 * centre + 1}, 2, x);
    constraint forall(v in x)(abs(v - {centre}) <= 1);"""
    near = product(range(centre - 1, centre + 2), repeat=5)
    right = [x for x in near if window_sums_within(2 * centre, 2 * centre + 1, 2, x)]
    assert solutions(toolchain, solver, library, model) == right


def test_an_enum_alphabet_gives_no_warning(toolchain, solver):
    model = """include "regular.mzn"; include "regular_nfa.mzn";
    enum Shift = {Day, Night}; enum State = {Fresh, Tired}; array[1..3] of var Shift: x;
    constraint regular(x, array2d(State, Shift, [Fresh, Tired, Fresh, <>]), Fresh, State);
    constraint regular_nfa(x, array2d(State, Shift, [{Fresh}, State, {Tired}, {}]), Fresh, {Tired});"""
    found = all_solutions(toolchain, solver, model, "-Werror")
    words = sorted("".join(entry["e"][0] for entry in solution["x"]) for solution in found)
    assert words == ["DDN", "DND", "NDD", "NDN"]
