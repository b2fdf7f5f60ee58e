"""Which file compiles a standard constraint, by the paths that MiniZinc writes into the FlatZinc."""

import pytest

from pyslide.driver.libraries import minizinc_command
from pyslide.paths import library_path
from support import flatzinc

MOVES, CHOICES = "[1, 2, 1, 0]", "[{1}, {1, 2}, {2}, {}]"
CALLS = {
    "regular": f"regular(x, 2, 2, array2d(1..2, 1..2, {MOVES}), 1, 1..2)",
    "regular_set": f"regular(x, 2, 2..3, array2d(1..2, 2..3, {MOVES}), 1, 1..2)",
    "regular_nfa": f"regular_nfa(x, 2, 2, array2d(1..2, 1..2, {CHOICES}), 1, {{2}})",
    "regular_nfa_set": f"regular_nfa(x, 2, 2..3, array2d(1..2, 2..3, {CHOICES}), 1, {{2}})",
    "cost_regular": f"cost_regular(x, 2, 2, array2d(1..2, 1..2, {MOVES}), 1, 1..2, [| 0, 1 | 2, 0 |], y[1])",
    "sliding_sum": "sliding_sum(3, 5, 3, x)",
    "lex_less_int": "lex_less(x, y)",
    "lex_lesseq_int": "lex_greatereq(x, y)",
    "lex_less_bool": "lex_less([v = 1 | v in x], [v = 1 | v in y])",
    "lex_lesseq_bool": "lex_lesseq([v = 1 | v in x], [v = 1 | v in y])",
}
DEFAULT = {"regular_set", "regular_nfa", "regular_nfa_set", "cost_regular", "sliding_sum"}


def compiled(toolchain, solver, call, *flags, include=None):
    model = f'include "{call.partition("(")[0]}.mzn"; array[1..6] of var 1..3: x; array[1..6] of var 1..3: y;'
    return flatzinc(toolchain, solver, f"{model} constraint {call};", "--keep-paths", *flags, include=include)


def forced(toolchain, solver, call):
    flags = minizinc_command(toolchain, solver, "forced")[len(toolchain.command(solver)) :]
    return compiled(toolchain, solver, call, *flags, include=[])


def test_every_redefinition_has_a_call():
    stems = {path.stem.removeprefix("fzn_") for path in (library_path() / "redefinitions").iterdir()}
    assert stems | DEFAULT == {*CALLS, "sliding_among_int", "sliding_among_bool"}


@pytest.mark.parametrize("name", CALLS)
def test_the_default_redefines_only_what_it_lists(name, toolchain, solver):
    text = compiled(toolchain, solver, CALLS[name])
    has_its_own = (solver, name) == ("chuffed", "cost_regular")
    assert (str(library_path() / f"fzn_{name}.mzn") in text) == (name in DEFAULT and not has_its_own)
    assert str(library_path() / "redefinitions") not in text


@pytest.mark.parametrize("name", CALLS)
def test_forcing_replaces_the_solvers_own(name, toolchain, solver):
    text = forced(toolchain, solver, CALLS[name])
    folders = [library_path() / folder for folder in ("redefinitions", f"solvers/{solver}", ".")]
    first = next(folder for folder in folders if (folder / f"fzn_{name}.mzn").exists())
    assert str(first / f"fzn_{name}.mzn") in text
    assert f"constraint {solver}_regular(" not in text


@pytest.mark.parametrize("name", ["regular", "regular_set", "regular_nfa"])
def test_an_automaton_reaches_gecodes_propagator(name, toolchain):
    assert "constraint gecode_regular(" in compiled(toolchain, "gecode", CALLS[name])


def test_opting_in_leaves_the_solvers_own(toolchain, solver):
    folders = [library_path() / "redefinitions", library_path()]
    text = compiled(toolchain, solver, CALLS["sliding_sum"], include=folders)
    assert str(folders[0] / "fzn_sliding_sum.mzn") in text
    assert f"constraint {solver}_regular(" in compiled(toolchain, solver, CALLS["regular"], include=folders)


@pytest.mark.cross_section
@pytest.mark.parametrize("name", ["regular_nfa", "sliding_sum"])
def test_each_release_uses_the_default(name, toolchain, solver):
    assert str(library_path() / f"fzn_{name}.mzn") in compiled(toolchain, solver, CALLS[name])
