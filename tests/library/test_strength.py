"""Claims of strength that the differential harness cannot switch on by itself."""

import dataclasses
import itertools
import json
import random
import re

import pytest

from pyslide.check.case import Case, Variable
from pyslide.check.harness import faults_in
from pyslide.check.model import literal
from pyslide.check.sampling import draw_cases
from pyslide.check.subjects import subjects_of
from pyslide.check.trial import CONTEXTS
from pyslide.reference import languages
from pyslide.reference.cardpath_propagation import propagate
from pyslide.reference.sequences import stretch, windows
from support import run_minizinc

TWO_OF_THREE = "[| 1, 1, 2 | 1, 2, 1 | 2, 1, 1 |]"


def table(rows, k):
    return f"array2d(1..{len(rows)}, 1..{k}, {literal([cell for row in rows for cell in row])})"


def declared(domains):
    names = [f"x{i}" for i in range(len(domains))]
    items = [f"var {literal(set(domain))}: {name};" for domain, name in zip(domains, names, strict=True)]
    return f'include "slide.mzn"; {" ".join(items)} array[int] of var int: x = [{", ".join(names)}];'


def solved(toolchain, model):
    """What Gecode prints, and how often it fails."""
    finished = run_minizinc(toolchain, "gecode", model, "--statistics")
    assert finished.returncode == 0, finished.stderr
    found = re.search(r"failures=(\d+)", finished.stdout)
    return finished.stdout, int(found[1]) if found else 0


def fails_without_search(toolchain, model):
    output, failures = solved(toolchain, model)
    return "UNSATISFIABLE" in output and failures <= 1


def searching(first, choice):
    return f"solve :: int_search({first} ++ x, input_order, {choice}) satisfy;"


@pytest.mark.parametrize(
    ("call", "prunes"),
    [
        (f"slide(x, {TWO_OF_THREE})", True),
        (f"slide_intersection(x, {TWO_OF_THREE}, 1)", True),
        (f"slide_automaton(x, {TWO_OF_THREE}, 1)", True),
        ("slide_among(2, 2, 3, x, {1})", True),
        ("slide_sum(4, 4, 3, x)", True),
        (f"slide_decomposed(x, {TWO_OF_THREE}, 1)", False),
    ],
)
def test_papers_example(toolchain, call, prunes):
    """Two of every three entries are 1, and so is the first. Then so is the fourth."""
    model = declared([[1]] + [[1, 2]] * 4) + f"constraint {call};" + searching("[x[4]]", "indomain_max")
    assert (solved(toolchain, model)[1] == 0) == prunes


def random_cardpath(seed, length):
    chance = random.Random(seed)
    k = chance.choice([2, 3, 4])
    rows = [row for row in itertools.product((1, 2, 3), repeat=k) if chance.random() < 0.5]
    domains = [sorted(chance.sample((1, 2, 3), chance.choice([1, 2, 2, 3]))) for _ in range(length)]
    reachable = sorted(propagate(range(length), domains, k, rows)[0])
    # Counts near an extreme force many entries.
    return (
        [reachable[0] - 1, reachable[0], reachable[-1], reachable[-1] + 2][seed % 2 * 2 :][:2],
        domains,
        k,
        rows,
    )


@pytest.mark.parametrize("seed", range(10))
def test_reference_propagation_equals_brute_force(seed):
    counts, domains, k, rows = random_cardpath(seed, 8)
    found = [(sum(window in rows for window in windows(x, k)), *x) for x in itertools.product(*domains)]
    columns = [set(column) for column in zip(*(one for one in found if one[0] in counts), strict=True)]
    assert propagate(counts, domains, k, rows) == (columns[0], columns[1:])


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("context", ["{}", "b <-> {}"])
def test_cardpath_prunes_what_the_reference_prunes(toolchain, seed, context):
    counts, domains, k, rows = random_cardpath(seed, 60)
    kept_counts, kept = propagate(counts, domains, k, rows)
    pruned = [f"n = {count}" for count in counts if count not in kept_counts]
    pruned += [
        f"x{i} = {value}" for i, domain in enumerate(domains) for value in domain if value not in kept[i]
    ]
    assert len(pruned) > 5
    # The table tells the solver that b holds, but not the compiler.
    model = f"""{declared(domains)} var {literal(set(counts))}: n; var bool: b;
        constraint {context.format(f"cardpath(n, x, {table(rows, k)})")};
        constraint fzn_table_int([bool2int(b)], [| 1 |]) /\\ exists([{", ".join(pruned)}]);"""
    assert fails_without_search(toolchain, model)


@pytest.mark.parametrize("seed", range(3))
def test_cardpath_keeps_what_the_reference_keeps(toolchain, seed):
    counts, domains, k, rows = random_cardpath(seed, 30)
    kept = [(i, value) for i, values in enumerate(propagate(counts, domains, k, rows)[1]) for value in values]
    model = f"""include "slide.mzn";
        array[int] of set of int: allowed = {literal([set(one) for one in domains])};
        array[int, int] of int: pin = {table(kept, 2)};
        array[1..{len(kept)}, 0..29] of var 1..3: x;
        constraint forall(r in 1..{len(kept)})(
          forall(i in 0..29)(x[r, i] in allowed[i + 1]) /\\ x[r, pin[r, 1]] = pin[r, 2]
          /\\ let {{ var {literal(set(counts))}: n }} in cardpath(n, x[r, ..], {table(rows, k)}));
        output [show([x[r, i] | i in 0..29]) ++ "\\n" | r in 1..{len(kept)}];"""
    output, failures = solved(toolchain, model)
    witnesses = [json.loads(line) for line in output.splitlines() if line.startswith("[")]
    assert (len(witnesses), failures) == (len(kept), 0)
    assert all(sum(window in rows for window in windows(x, k)) in counts for x in witnesses)


@pytest.mark.parametrize(
    ("family", "name"), [("sequences", "slide_among_total"), ("automata", "slide_cost_regular")]
)
def test_small_total_is_domain_consistent_at_the_root(toolchain, family, name):
    [subject] = [subject for subject in subjects_of(family) if subject.name == name]

    def qualifies(case):
        entries = re.findall(r"\bx\d+", case.call)
        return len(set(entries)) == len(entries) and "50000" not in case.call

    drawn = filter(qualifies, draw_cases(subject, 25, seed=3))
    cases = [dataclasses.replace(case, domain_consistent=True) for case in drawn]
    assert len(cases) > 10
    assert [str(fault) for fault in faults_in(toolchain, "gecode", cases, CONTEXTS[:1])] == []


@pytest.mark.parametrize("call", ["slide_among(0, 2, 5, x, {1}, 81)", "slide_sum(0, 2, 5, x, 81)"])
def test_long_total_prunes_with_the_windows(toolchain, call):
    """Two in five leave room for 80 in 200. Windows and a separate sum would search for ever."""
    assert fails_without_search(toolchain, declared([[0, 1]] * 200) + f"constraint {call};")


def test_long_total_meets_no_dead_end(toolchain):
    model = declared([[0, 1]] * 200) + "constraint slide_among(0, 2, 5, x, {1}, 80);"
    output, failures = solved(toolchain, model + searching("[]", "indomain_min"))
    assert ("----------" in output, failures) == (True, 0)


def test_wide_window_with_one_bound_is_domain_consistent(toolchain):
    domains = [[2]] * 10 + [[1, 2]] * 25
    model = declared(domains) + "constraint slide_among(20, 30, 30, x, {1});"
    assert fails_without_search(toolchain, model + "constraint exists(i in 11..30)(x[i] = 2);")


ROWS = [(1, 1, 2), (1, 2, 1), (2, 1, 1), (1, 2, 2), (2, 2, 1)]
RINGS = {
    f"slide_circular({{}}, {table(ROWS, 3)})": lambda x: set(windows(x, 3, circular=True)) <= set(ROWS),
    f"cardpath_circular(5, {{}}, {table(ROWS, 3)})": lambda x: (
        sum(window in ROWS for window in windows(x, 3, circular=True)) == 5
    ),
    "stretch_circular({}, [1, 2], [2, 2])": lambda x: stretch(x, {1: (1, 2), 2: (2, 2)}, None, "circular"),
}


def strong_case(call, fixed, free, holds):
    names = [f"x{i}" for i in range(free)]
    return Case(
        [Variable(name, [1, 2]) for name in names],
        call.format(f"[{', '.join([*map(str, fixed), *names])}]"),
        lambda values: holds([*fixed, *(values[name] for name in names)]),
        domain_consistent=True,
    )


def test_ring_is_domain_consistent_once_the_entries_read_twice_are_fixed(toolchain):
    cases = [strong_case(call, [1, 2], 7, holds) for call, holds in RINGS.items()]
    assert [str(fault) for fault in faults_in(toolchain, "gecode", cases)] == []


def test_each_decomposed_window_is_domain_consistent(toolchain):
    case = strong_case(f"slide_decomposed({{}}, {table(ROWS, 3)}, 1)", [], 3, lambda x: tuple(x) in ROWS)
    assert faults_in(toolchain, "gecode", [case]) == []


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("name", "measure"),
    [("slide_hamming", languages.hamming_distance), ("slide_edit", languages.edit_distance)],
)
def test_distance_has_its_least_value_as_lower_bound(toolchain, name, measure, seed):
    chance = random.Random(seed)
    d = {(1, 1): 2, (1, 2): 0, (2, 1): 0, (2, 2): 3, (3, 1): 0, (3, 2): 1}
    domains = [[2], *(chance.choice([[1], [2], [1, 2]]) for _ in range(5))]
    least = min(measure(x, d, 1, {1}) for x in itertools.product(*domains))
    model = f"""{declared(domains)} var 0..20: distance;
        constraint {name}(x, [| 2, 0 | 0, 3 | 0, 1 |], 1, {{1}}, distance);
        solve :: int_search([distance], input_order, indomain_min) satisfy; output ["(\\(distance))"];"""
    assert f"({least})" in solved(toolchain, model)[0]
    assert fails_without_search(toolchain, model + f"constraint distance < {least};")
