"""What compiles on stock MiniZinc compiles with the library, and has the same solutions."""

import re
import subprocess
from functools import cache

import pytest

from pyslide.check.audit.instances import INSTANCES
from pyslide.driver.libraries import library_flags
from pyslide.paths import library_path
from support import all_solutions, flatzinc, run_minizinc

DEFINITION = re.compile(r"^(?:predicate|test|function[^:(]*:)\s*(\w+)\s*\(([^=;]*)", re.MULTILINE)
YIELDS = "var opt bool: b\n"


@cache
def text_of(path):
    return re.sub(r"/\*.*?\*/|%[^\n]*", "", path.read_text("utf-8"), flags=re.DOTALL)


@cache
def includes_of(path):
    return re.findall(r'^\s*include\s+"(?:\.\./(?=[./]*slide))*(.+?)"', text_of(path), re.MULTILINE)


@cache
def definitions_of(path):
    return DEFINITION.findall(text_of(path))


@cache
def find(folders, name):
    return next(((folder / name).resolve() for folder in folders if (folder / name).is_file()), None)


def loaded(folders, *names):
    """The files that MiniZinc reads for these includes, and for every model."""
    found, pending = set(), ["stdlib.mzn", "solver_redefinitions.mzn", *names]
    while pending:
        path = find(tuple(folders), pending.pop())
        if path and path not in found:
            found.add(path)
            pending += includes_of(path)
    return found


def definitions(paths):
    return {found for path in paths for found in definitions_of(path)}


def harms(toolchain, solver, library):
    """By standard file, the names that a model loses, and those that it can no longer define."""
    standard, own = toolchain.share_folder / "std", toolchain.solver(solver).library
    # The kernel posts these, so it loads the solver's declarations of them.
    posted = [
        f"fzn_{name}.mzn"
        for name in ("regular", "cost_regular", "table_int", "circuit", "all_different_int", "increasing_int")
    ]
    declaring = [find((own, library, standard), name) for name in posted]
    reserved = {name for name, _ in definitions(declaring)} | {"fzn_slide_profile"}
    found = {}
    for front in sorted(path.name for path in standard.glob("*.mzn") if not path.name.startswith("fzn_")):
        stock, ours = loaded([own, standard], front), loaded([own, library, standard], front)
        before, after = {name for name, _ in definitions(stock)}, definitions(ours)
        lost = before - {name for name, _ in after}
        taken = {
            name for name, parameters in after if YIELDS not in parameters and not name.startswith("slide_")
        }
        if harm := lost | (taken - before - reserved):
            found[front] = harm
    return found


@pytest.mark.cross_section
def test_no_name_is_lost_or_taken(toolchain, solver):
    assert harms(toolchain, solver, library_path()) == {}


def test_a_lost_include_and_a_taken_name_are_noticed(toolchain, tmp_path):
    (tmp_path / "fzn_distribute.mzn").write_text(
        "predicate fzn_distribute(int: n) = true;\ntest mine() = true;"
    )
    (tmp_path / "fzn_subcircuit.mzn").write_text("")
    found = harms(toolchain, "gecode", tmp_path)
    assert found["distribute.mzn"] == {"mine"}
    assert "fzn_subcircuit" in found["subcircuit.mzn"]


def test_a_name_that_came_through_an_include_is_kept(toolchain):
    model = """include "distribute.mzn"; array[1..3] of var 1..2: x; array[1..1] of var 0..3: c;
        constraint distribute(c, [1], x) /\\ count(x, 2, 1);"""
    assert len(all_solutions(toolchain, "gecode", model)) == 3


@pytest.mark.cross_section
def test_a_model_may_define_each_form_that_the_standard_library_lacks(toolchain, solver):
    stock = definitions(
        loaded([toolchain.solver(solver).library, toolchain.share_folder / "std"], "globals.mzn")
    )
    ours = [
        f"predicate {name}({parameters.replace(YIELDS, 'var bool: b')} = b = true;"
        for name, parameters in sorted(definitions(library_path().glob("fzn_*.mzn")))
        if YIELDS in parameters and name not in dict(stock)
    ]
    assert len(ours) > 15
    model = 'include "arg_max.mzn"; array[1..2] of var 1..2: x; var 1..2: i; var bool: g;'
    found = all_solutions(
        toolchain, solver, f"{model} constraint g <-> array_int_maximum(i, x); {''.join(ours)}"
    )
    assert [solution["g"] for solution in found] == [True] * 8


def compare_with_stock(toolchain, solver, instance):
    """At the root, and as a test of each assignment in `output`. Counts those that stock compiles."""
    start = f'include "{instance.include}";' + "".join(one.declaration("") for one in instance.declared)
    shown = f"show([{', '.join(f'show({one.name})' for one in instance.declared)}])"
    compared = 0
    for items in (
        f"constraint {instance.call}; output [{shown}];",
        f"output [{shown}, show({instance.call})];",
    ):
        stock = run_minizinc(toolchain, solver, start + items, "-a", include=[])
        if stock.returncode == 0 and "==========" in stock.stdout:
            ours = run_minizinc(toolchain, solver, start + items, "-a")
            assert set(ours.stdout.splitlines()) == set(stock.stdout.splitlines()), items + ours.stderr
            compared += 1
    return compared


def has_our_root_form(instance):
    names = (
        "regular",
        "regular_nfa",
        "cost_regular",
        "sliding_sum",
        "distribute",
        "at_most",
        "at_least",
        "exactly",
    )
    return instance.name in names and instance.form in ("", "set alphabet")


@pytest.mark.parametrize(
    "instance", [*filter(has_our_root_form, INSTANCES)], ids=lambda instance: instance.label
)
def test_a_replaced_root_form_has_the_same_solutions_and_output(toolchain, instance):
    assert compare_with_stock(toolchain, "gecode", instance) > 0


@pytest.mark.sweep
@pytest.mark.parametrize("name", sorted({instance.name for instance in INSTANCES}))
def test_every_global_has_the_same_solutions_and_output(toolchain, name):
    # Stock is wrong on ties among floats.
    for instance in INSTANCES:
        if instance.name == name and not (name.endswith("imum_arg") and instance.needs_floats):
            compare_with_stock(toolchain, "gecode", instance)


@pytest.mark.cross_section
def test_a_model_with_no_global_loads_no_automata(toolchain, solver):
    finished = run_minizinc(toolchain, solver, "var 1..2: x;", "--compile", "--verbose")
    ours = re.findall(rf"processing file '({re.escape(str(library_path()))}/slide/.*)'", finished.stderr)
    assert ours
    assert [path for path in ours if re.search(r"/automata|/support/(?!passes)", path)] == []


def test_a_reified_table_needs_no_automata(toolchain):
    model = "array[1..6] of var 0..1: x; var bool: b; constraint b <-> table(x, [|1,0,1,0,1,1|0,0,0,1,1,2|]);"
    found = all_solutions(toolchain, "chuffed", model)
    assert len(found) == 64
    assert [solution["x"] for solution in found if solution["b"]] == [[1, 0, 1, 0, 1, 1]]


def test_a_negative_window_is_false_as_on_stock(toolchain, solver):
    model = 'include "sliding_sum.mzn"; var 0..1: a; var bool: b; constraint {} sliding_sum(0, 1, -1, [a]);'
    assert all_solutions(toolchain, solver, model.format("")) == []
    assert [solution["b"] for solution in all_solutions(toolchain, solver, model.format("b <->"))] == [
        False
    ] * 2


# MiniZinc 2.9 crashes only if it collects garbage at the wrong moment, which the size of the model decides.
GRAPH = "[1, 2, 3, 1], [2, 3, 1, 3]"
CHOSEN = "[v[i] = 1 | i in 1..3], [v[i] = 1 | i in 4..7]"
ONCE_FRAGILE = {
    "path": f"path(3, 4, {GRAPH}, 1, v[8], {CHOSEN})",
    "dag": f"dag({GRAPH}, {CHOSEN})",
    "subcircuit": "subcircuit([v[8], v[1] + 1, v[2] + 2])",
}


@pytest.mark.parametrize("name", ONCE_FRAGILE)
def test_a_reified_global_compiles_whatever_the_heap(toolchain, solver, tmp_path, name):
    model = f"""include "{name}.mzn"; array[1..8] of var -1..9: v;
        constraint forall(i in 1..7)(v[i] in 0..1); constraint v[8] in 1..3;
        var bool: b; constraint b <-> {ONCE_FRAGILE[name]};"""
    for padding in range(0, 4000, 500):
        (tmp_path / "model.mzn").write_text(model + "constraint 0 + 0 = 0;\n" * padding)
        command = [*toolchain.command(solver), "-I", library_path(), "--compile", tmp_path / "model.mzn"]
        finished = subprocess.run(command, capture_output=True, text=True, timeout=600)
        assert finished.returncode == 0, f"{padding}: {finished.stderr}"


@pytest.mark.cross_section
@pytest.mark.parametrize(
    ("constraint", "allows"),
    [
        ("p <-> 3 * a != 1", lambda a, b, p: p),
        ("p <-> 2 * a - 4 * b != -2", lambda a, b, p: p != (a and b)),
        ("p \\/ 2 * a + 2 * b != 1", lambda a, b, p: True),
        ("p -> 2 * a + 2 * b != 2", lambda a, b, p: not p or a == b),
    ],
)
def test_gecodes_reified_disequality_is_repaired(toolchain, constraint, allows):
    model = f"var bool: a; var bool: b; var bool: p; constraint {constraint};"
    flags = library_flags(toolchain, "gecode", "default", [])
    found = {
        (one["a"], one["b"], one["p"])
        for one in all_solutions(toolchain, "gecode", model, *flags, include=[])
    }
    both = (False, True)
    assert found == {(a, b, p) for a in both for b in both for p in both if allows(a, b, p)}
    assert (
        "int_lin_ne"
        not in flatzinc(toolchain, "gecode", model, *flags, include=[]).partition("\nconstraint")[2]
    )


def test_chuffeds_connected_refuses_the_empty_graph(toolchain):
    model = """include "connected.mzn"; array[1..3] of var bool: ns; array[1..3] of var bool: es;
        constraint connected([1, 2, 3], [2, 3, 1], ns, es);"""
    flags = library_flags(toolchain, "chuffed", "default", [])
    found = all_solutions(toolchain, "chuffed", model, *flags, include=[])
    assert len(found) == 10
    assert all(any(solution["ns"]) for solution in found)
