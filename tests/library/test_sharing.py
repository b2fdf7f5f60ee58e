"""Rows with equal fixed arguments share the work on them, also across the compiler's garbage collections."""

import re
import shutil
from collections import Counter
from itertools import product

import pytest

from pyslide.paths import library_path
from support import all_solutions, run_minizinc

CALLS = [
    "slide(x, T)",
    "not slide(x, T)",
    "cardpath(2, x, T)",
    "slide_intersection(x, T, 1)",
    "slide_decomposed(x, T, 1)",
    "slide_among(1, 3, 5, x, {1})",
    "stretch(x, [1, 2, 2], [3, 4, 5])",
    "slide_nfa(x, [| {1, 2}, {1}, {1} | {3}, {3}, {} | {}, {4}, {} | {4}, {}, {} |], 1, {4})",
]
FUNCTION = re.compile(r"^function [^:\n]*: (\w+)\(([^=]*?)\)([^=]*)=(.*?);$(?!\n )", re.MULTILINE | re.DOTALL)


def traced_library(folder):
    """A copy that prints a name each time that the work of that name is done."""

    def traced(found):
        if not found[1].endswith("_by_value"):
            return found[0]
        return found[0].replace(found[4], f' let {{ constraint trace("{found[1]}\\n", true); }} in{found[4]}')

    shutil.copytree(library_path(), folder)
    for path in (folder / "slide").rglob("*.mzn"):
        path.write_text(FUNCTION.sub(traced, path.read_text(encoding="utf-8")), encoding="utf-8")
    return folder


def work_done(toolchain, solver, library, call, rows):
    model = f"""include "slide.mzn";
        array[int] of int: cells = [v | a, b, c in 1..3 where a != b \\/ b != c, v in [a, b, c]];
        array[int, int] of int: T = array2d(1..24, 1..3, cells);
        array[1..{rows}, 1..12] of var 1..3: grid;
        predicate rule(array[int] of var int: x) = {call};
        % The variables are there to fill the heap.
        constraint forall(r in 1..{rows})(
          rule(grid[r, ..]) /\\ forall(i in 1..8000)(let {{ var 0..i: unused; }} in int_le(0, unused))
        );"""
    finished = run_minizinc(toolchain, solver, model, "--compile", "-O-", include=[library])
    assert finished.returncode == 0, finished.stderr
    return Counter(re.findall(r"\w+_by_value", finished.stderr))


@pytest.mark.parametrize("call", [pytest.param(CALLS[0], marks=pytest.mark.cross_section), *CALLS[1:]])
def test_more_rows_are_no_more_work(toolchain, solver, tmp_path, call):
    library = traced_library(tmp_path / "library")
    two, six = (work_done(toolchain, solver, library, call, rows) for rows in (2, 6))
    assert two
    assert six == two


def test_work_is_repeated_without_lasting_names(toolchain, tmp_path):
    sharing = traced_library(tmp_path / "library") / "slide/support/memoising.mzn"
    sharing.write_text(sharing.read_text().replace(" :: cache_result", ""))
    assert work_done(toolchain, "gecode", tmp_path / "library", CALLS[0], 6).most_common(1)[0][1] > 1


def test_every_shared_function_of_arrays_works_by_value():
    texts = [path.read_text(encoding="utf-8") for path in (library_path() / "slide").rglob("*.mzn")]
    shared = [
        name
        for text in texts
        for name, parameters, annotations, body in FUNCTION.findall(text)
        if "array" in parameters and "promise_total" in annotations
        if re.search(r"(?<!fix\()slide_shared", body)
    ]
    assert "slide_window_automaton_by_value" in shared
    assert [name for name in shared if not name.endswith("_by_value")] == []


def test_equal_cells_in_another_shape_are_another_table(toolchain, solver):
    cells = [1, 1, 2, 1, 2, 2, 2, 2, 1, 2, 1, 1]
    model = f"""include "slide.mzn"; array[1..5] of var 1..2: x; array[2..4] of var bool: holds;
        constraint forall(k in 2..4)(holds[k] <-> slide(x, array2d(1..12 div k, 1..k, {cells})));"""

    def slides(x, k):
        rows = [cells[at : at + k] for at in range(0, 12, k)]
        return all(list(x[at : at + k]) in rows for at in range(6 - k))

    found = sorted((tuple(one["x"]), one["holds"]) for one in all_solutions(toolchain, solver, model))
    assert found == [(x, [slides(x, k) for k in (2, 3, 4)]) for x in product((1, 2), repeat=5)]
