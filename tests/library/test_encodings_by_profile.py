"""Each profile's encodings are exact, and are what its solver wants.

CP-SAT and the solvers with no `regular` have no executable here, so small libraries on Gecode stand in.
"""

import re
from collections import Counter
from dataclasses import replace

import highspy
import pytest

from pyslide.check.sampling import check_subject
from pyslide.check.subjects import subjects_of
from pyslide.paths import library_path
from pyslide.rules import generate
from support import all_solutions, flatzinc, run_minizinc

SUBJECTS = {
    subject.name: subject
    for family in ("windows", "automata", "sequences")
    for subject in subjects_of(family)
}
SAMPLE = ["slide", "cardpath", "slide_cost_regular", "slide_among_total"]
TABLE = """predicate gecode_table_int(array[int] of var int: x, array[int] of int: t);
predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: tuples) =
  gecode_table_int(xs, array1d(tuples));"""
AUTOMATON = "array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F"
REGULAR = f"""predicate gecode_regular({AUTOMATON.replace("int, int", "int")});
predicate fzn_regular({AUTOMATON}) = gecode_regular(xs, Q, S, array1d(d), q0, F);"""
# The trace shows that the call arrived.
COST_REGULAR = f"""predicate fzn_cost_regular({AUTOMATON},
  array[int, int] of int: cost, var int: total_cost) =
  let {{ array[0..length(xs)] of var 1..Q: q; }} in trace("<cost_regular>", q[0] = q0) /\\ q[length(xs)] in F
    /\\ forall(i in index_set(xs))(q[i] = d[q[i - 1], xs[i]])
    /\\ total_cost = sum(i in index_set(xs))(cost[q[i - 1], xs[i]]);"""
NAMED = 'opt string: slide_profile; function string: fzn_slide_profile() = "{}";'
STAND_INS = {
    "empty": {},
    "tables": {"table_int": TABLE},
    "automaton": {"table_int": TABLE, "regular": REGULAR},
    "cp-sat": {"table_int": TABLE, "regular": REGULAR, "slide_profile": NAMED.format("cp-sat")},
    "slide-cg": {
        "table_int": TABLE,
        "regular": REGULAR,
        "cost_regular": COST_REGULAR,
        "slide_profile": NAMED.format("slide-cg"),
    },
}
ROW = 'include "slide.mzn"; array[1..12] of var 1..3: x;'
RULE = "stretch(x, [2, 1, 1], [3, 2, 4])"


@pytest.fixture
def stand_in(toolchain, tmp_path):
    def flags(name):
        folder = tmp_path / "solver"
        folder.mkdir()
        for file, text in STAND_INS[name].items():
            (folder / f"fzn_{file}.mzn").write_text(text, encoding="utf-8")
        return toolchain.solver_library_flags(folder)

    return flags


def constraints(text):
    return Counter(re.findall(r"^constraint (\w+)", text, re.MULTILINE))


def size(toolchain, solver, model):
    text = flatzinc(toolchain, solver, model)
    return len(re.findall(r"^var ", text, re.MULTILINE)), constraints(text).total()


def swept(names, always):
    return [pytest.param(name, marks=() if name in always else pytest.mark.sweep, id=name) for name in names]


@pytest.mark.parametrize("name", SAMPLE)
def test_a_mip_solver_is_exact(toolchain, mip_solver, name):
    fault = check_subject(toolchain, mip_solver, SUBJECTS[name], 5, seed=0)
    assert fault is None, str(fault)


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in SUBJECTS if name not in SAMPLE])
def test_the_other_predicates_are_exact_on_coin_bc(toolchain, name):
    fault = check_subject(toolchain, "coin-bc", SUBJECTS[name], 5, seed=0)
    assert fault is None, str(fault)


@pytest.mark.parametrize("name", swept(SAMPLE, always=SAMPLE[1:3]))
@pytest.mark.parametrize("library", ["empty", "tables", "cp-sat", "slide-cg"])
def test_a_stand_in_is_exact(toolchain, stand_in, library, name):
    # These profiles promise the strength only of what they post, and the stand-ins decompose that.
    weak = SUBJECTS[name].cases.map(lambda case: replace(case, domain_consistent=False))
    subject = SUBJECTS[name] if library in ("tables", "cp-sat") else replace(SUBJECTS[name], cases=weak)
    fault = check_subject(toolchain, "gecode", subject, 5, seed=0, flags=stand_in(library))
    assert fault is None, str(fault)


@pytest.mark.cross_section
@pytest.mark.parametrize("call", [RULE, "regular(x, 2, 3, [| 1, 2, 2 | 1, 0, 2 |], 1, 1..2)"])
@pytest.mark.parametrize(
    ("library", "wanted"),
    [
        ("empty", "array_int_element"),
        ("tables", "gecode_table_int"),
        ("automaton", "gecode_regular"),
        ("cp-sat", "gecode_regular"),
    ],
)
def test_an_automaton_goes_to_the_best_that_the_solver_has(toolchain, stand_in, library, wanted, call):
    model = f'include "regular.mzn"; {ROW} constraint {call};'
    posted = constraints(flatzinc(toolchain, "gecode", model, *stand_in(library)))
    if wanted == "gecode_regular":
        assert posted[wanted] > 0
        assert posted.total() <= 3
    else:
        assert posted[wanted] >= 11
        assert "gecode_regular" not in posted


@pytest.mark.cross_section
@pytest.mark.parametrize("with_mznlib", [False, True])
def test_a_generated_folder_works_on_a_solver_with_no_library(toolchain, stand_in, tmp_path, with_mznlib):
    rules = tmp_path / "calm.toml"
    rules.write_text('name = "calm"\nvalues = [1, 2]\n[[rule]]\nforbid = [2, 1, 2]\n', encoding="utf-8")
    generate(rules, tmp_path / "out")
    model = 'include "calm.mzn"; array[1..4] of var 1..2: x; constraint calm(x);'
    folders = [tmp_path / "out", *[library_path()] * with_mznlib]
    assert len(all_solutions(toolchain, "gecode", model, *stand_in("empty"), include=folders)) == 12


def test_column_generation_gets_each_automaton_whole(toolchain, stand_in):
    flags = stand_in("slide-cg")
    counted = f"{ROW} constraint cardpath(2, x, [| 1, 2 | 2, 1 |]);"
    assert run_minizinc(toolchain, "gecode", counted, "--compile", *flags).stderr == "<cost_regular>"
    model = f"""{ROW} constraint {RULE}; constraint slide(x, [| 1, 1 | 1, 2 | 2, 3 | 3, 1 |]);
        constraint slide_sum(4, 7, 3, x, 20);"""
    posted = constraints(flatzinc(toolchain, "gecode", model, *flags))
    assert posted == {"gecode_regular": 2, "int_lin_le": 20, "int_lin_eq": 1}


@pytest.mark.cross_section
@pytest.mark.parametrize(
    ("domain", "ours", "term", "low", "total"),
    [
        ("0..1", "slide_among(0, 2, 5, x, {1}, 12)", "x[j]", 0, 12),
        ("1..4", "slide_among(1, 2, 5, x, {2})", "x[j] = 2", 1, None),
        ("1..4", "slide_among(1, 2, 5, x, {1, 3}, 9)", "x[j] in {1, 3}", 1, 9),
        ("0..3", "slide_sum(1, 2, 5, x, 9)", "x[j]", 1, 9),
    ],
)
@pytest.mark.parametrize("context", ["{}", "b <-> ({})"])
def test_a_linear_rule_is_no_larger_than_the_plain_model(
    toolchain, mip_solver, domain, ours, term, low, total, context
):
    window = f"sum(j in i..i + 4)({term})"
    plain = f"forall(i in 1..24)({low} <= {window} /\\ {window} <= 2)"
    plain += f" /\\ sum(j in 1..28)({term}) = {total}" if total else ""
    start = f'include "slide.mzn"; array[1..28] of var {domain}: x; var bool: b; constraint '
    sizes = [size(toolchain, mip_solver, f"{start}{context.format(call)};") for call in (ours, plain)]
    assert all(found <= 1.2 * allowed for found, allowed in zip(*sizes, strict=True)), sizes


@pytest.mark.cross_section
@pytest.mark.parametrize(
    "call",
    [RULE, "slide(x, [| 1, 1, 2 | 1, 2, 3 | 2, 3, 1 | 3, 1, 1 | 3, 1, 2 |])", "slide_among(1, 2, 4, x, {2})"],
)
def test_one_row_is_solved_by_its_linear_relaxation(toolchain, mip_solver, call):
    cost = "sum(i in 1..12, v in 1..3)((i * i * 7 + v * v * 13 + i * v * 5) mod 17 * (x[i] = v))"
    model = f"{ROW} constraint {call}; var int: cost :: add_to_output = {cost}; solve minimize cost;"
    found = run_minizinc(toolchain, "gecode", model).stdout
    assert "==========" in found
    best = int(re.findall(r"cost = (\d+)", found)[-1])
    assert relaxed_minimum(flatzinc(toolchain, mip_solver, model)) == pytest.approx(best)


@pytest.mark.cross_section
@pytest.mark.parametrize(
    "call", ["cardpath(9, [a, a], [| 1, 1 |])", "slide_regular([a, a], [| 1, 1, 1 |], 1, {})"]
)
def test_a_call_that_is_false_at_once_stays_false_as_a_number(toolchain, mip_solver, call):
    model = f"""include "slide.mzn"; var 1..3: a; var bool: c; var bool: e; var 1..2: p;
        constraint c <-> {call}; constraint p != 1 -> (a = 1 /\\ c = false);
        var int: s = [bool2int(c), bool2int(e)][p]; solve maximize 10 * (p = 1) + s; output ["s = \\(s)"];"""
    assert run_minizinc(toolchain, mip_solver, model).stdout.startswith("s = 0")


def relaxed_minimum(text):
    """Of linear FlatZinc, with every variable continuous."""
    program = highspy.Highs()
    program.silent()
    text = re.sub(r"\s*::\s*\w+(\([^()]*\))?", "", text)
    arrays = dict(re.findall(r"^array .*: (\w+)\s*= (\[.*\]);", text, re.MULTILINE))
    variables = {
        name: program.addVariable(float(low), float(high))
        for low, high, name in re.findall(r"^var (\S+)\.\.(\S+): (\w+)\s*;", text, re.MULTILINE)
    }
    for relation, arguments in re.findall(r"^constraint (\w+)\((.*)\);", text, re.MULTILINE):
        spelled = re.sub(r"\w+", lambda word: arrays.get(word[0], word[0]), arguments)
        factors, names, bound = re.fullmatch(r"\[(.*?)\],\[(.*?)\],(.*)", spelled).groups()
        terms = zip(factors.split(","), names.split(","), strict=True)
        total = sum(float(factor) * variables[name] for factor, name in terms)
        program.addConstr(
            {"int_lin_eq": total == float(bound), "int_lin_le": total <= float(bound)}[relation]
        )
    program.minimize(variables["cost"])
    return program.getObjectiveValue()
