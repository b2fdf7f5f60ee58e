"""The forms for more than 100 items. A copy of the library uses them from two on, for brute force."""

import shutil

import pytest

from pyslide.check import harness
from pyslide.check.subjects.catalog.cases import random_case
from pyslide.check.trial import CONTEXTS
from pyslide.paths import library_path
from slidegen.catalog.entries import catalog, themes

# These choose within an expression. The others have the key `large`.
BY_EXPRESSION = """
    among_var cardinality_atleast cond_lex_less global_cardinality global_cardinality_no_loop map nvector
    open_global_cardinality order size_max_seq_alldifferent size_max_starting_seq_alldifferent soft_cumulative
    sum_of_weights_of_distinct_values tree_range
"""
NAMES = {*BY_EXPRESSION.split(), *(name for name, entry in catalog().items() if entry.large)}
ROOT, EQUIVALENT = (
    [context for context in CONTEXTS if context.name == name] for name in ("root", "equivalent")
)


@pytest.fixture(scope="module")
def eager_library(tmp_path_factory):
    copy = shutil.copytree(library_path(), tmp_path_factory.mktemp("eager") / "mznlib")
    arrays = copy / "slide_catalog/support/arrays.mzn"
    before, after = arrays.read_text(encoding="utf-8").split("items > 100")
    arrays.write_text(f"{before}items > 1{after}", encoding="utf-8")
    return copy


@pytest.fixture
def faults(toolchain, eager_library, monkeypatch):
    monkeypatch.setattr(harness, "library_path", lambda: eager_library)

    def run(names, seeds, contexts=EQUIVALENT):
        cases = [
            random_case(entry, f"slide_catalog/{theme.name}.mzn", seed)
            for theme in themes()
            for entry in theme.public
            for seed in (seeds if entry.name in names else ())
        ]
        return [str(fault) for fault in harness.faults_in(toolchain, "gecode", cases, contexts)]

    return run


def test_a_few_cases_of_each(faults):
    assert faults(NAMES, [1, 2]) == []


def test_many_machines_at_the_root(faults):
    assert faults({"cumulatives"}, range(1, 13), ROOT) == []


@pytest.mark.sweep
def test_more_cases_of_each(faults):
    assert faults(NAMES, range(3, 13)) == []
