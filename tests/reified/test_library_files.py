"""Our `fzn_*` files against the installed standard library and the solvers' own."""

import re

import pytest

from pyslide.paths import library_path
from support import flatzinc, run_minizinc

pytestmark = pytest.mark.cross_section


def uncovered(standard, ours):
    """The reified predicates of aborting files that `ours` does not define, by file."""

    def reified_predicates(path):
        text = path.read_text("utf-8") if path.exists() else ""
        return set(re.findall(r"^predicate\s+(fzn_\w+_reif)\b", text, re.MULTILINE))

    aborting = [path for path in standard.glob("fzn_*_reif.mzn") if "abort(" in path.read_text("utf-8")]
    assert aborting
    missing = {
        path.name: reified_predicates(path) - reified_predicates(ours / path.name) for path in aborting
    }
    return {file: names for file, names in missing.items() if names}


def test_every_aborting_file_is_covered(toolchain):
    assert uncovered(toolchain.share_folder / "std", library_path()) == {}


def test_uncovered_file_is_noticed(toolchain, tmp_path):
    assert uncovered(toolchain.share_folder / "std", tmp_path)["fzn_dag_reif.mzn"] == {"fzn_dag_reif"}


def test_all_files_load_together_without_a_warning(toolchain):
    model = 'include "globals.mzn"; include "slide.mzn"; include "slide_catalog.mzn"; var 1..2: x;'
    finished = run_minizinc(
        toolchain, "gecode", model, *toolchain.solver_library_flags(library_path()), include=[]
    )
    assert (finished.returncode, finished.stderr) == (0, "")


def test_unrelated_model_compiles_as_before(toolchain, solver):
    model = "array[1..3] of var 1..5: x; constraint max(x) = x[1] + x[2] \\/ count(x, 1) = 2;"
    ours, stock = (re.findall(r"\w+", flatzinc(toolchain, solver, model, include=i)) for i in (None, []))
    assert sorted(ours) == sorted(stock)


@pytest.mark.parametrize("call", ["fzn_circuit(x)", "value_precede_chain([3, 1, 2], x)"])
def test_half_reified_form_is_used_and_smaller(toolchain, solver, call):
    files = ("fzn_circuit", "fzn_circuit_reif", "value_precede_chain")
    model = "".join(f'include "{file}.mzn";' for file in files)
    model += f"array[1..6] of var 1..6: x; var bool: b; constraint b -> {call};"
    half, full = (flatzinc(toolchain, solver, model, *flags) for flags in ([], ["--no-half-reifications"]))
    assert half.count("\nconstraint ") < full.count("\nconstraint ")


def test_reified_propagator_of_a_solver_keeps_its_place(toolchain, tmp_path):
    (tmp_path / "fzn_subcircuit_reif.mzn").write_text(
        "predicate native(array[int] of var int: xs, var bool: b);\n"
        "predicate fzn_subcircuit_reif(array[int] of var int: xs, var bool: b) = native(xs, b);"
    )
    model = 'include "globals.mzn"; array[1..3] of var 1..3: x; var bool: b; constraint b <-> subcircuit(x);'
    assert "constraint native(" in flatzinc(
        toolchain, "gecode", model, *toolchain.solver_library_flags(tmp_path)
    )
