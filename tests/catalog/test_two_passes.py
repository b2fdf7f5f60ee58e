"""With -O2 and -O3 MiniZinc compiles twice, and the second pass sees narrower domains than the first."""

from dataclasses import replace

import pytest

from pyslide.check.harness import faults_in
from pyslide.check.subjects.catalog.cases import random_case
from pyslide.check.trial import CONTEXTS
from slidegen.catalog.entries import themes
from support import all_solutions


@pytest.mark.parametrize(
    ("level", "theme", "items", "count"),
    [
        # The cube is looked up at `b - lb(b) + 1`, and the first pass removes b = -1.
        ("-O3", "products", 'var 0..2: a; var -1..1: b; constraint not cat_sum_cubes_ctr([b], "!=", a);', 2),
        # The pairs are numbered by the bounds of their entries.
        (
            "-O2",
            "counting",
            """var 0..3: a; var -2..3: b; var -2..1: c; var -2..2: d;
            constraint cat_npair([0, c, -1, -1, -1], [a, b, 1, d, 1]) = 3;
            constraint a in 1..2; constraint b in {-1, 1, 2};
            constraint c in -1..0; constraint d in {-1, 1};""",
            14,
        ),
        # MiniZinc's own Gecode takes this for a disjunctive resource, unless the lowest task comes last.
        (
            "-O3",
            "scheduling",
            """var -1..1: a; var 1..2: b; var 0..1: c; var 1..2: d;
            constraint cat_cumulative([1, a], [b, 1], [1 + b, a + 1], [c, d], 2);""",
            22,
        ),
    ],
    ids=["cube", "pairs", "cumulative"],
)
def test_no_solution_is_lost(toolchain, level, theme, items, count):
    model = f'include "slide_catalog/{theme}.mzn"; {items}'
    assert len(all_solutions(toolchain, "gecode", model, level)) == count


def test_a_plain_constraint_still_works_in_an_output_item(toolchain):
    model = """include "slide_catalog/extremes.mzn"; var 3..3: a; var 2..2: b;
        int: most :: add_to_output :: output_only = fix(cat_maximum([a, b]));"""
    assert [solution["most"] for solution in all_solutions(toolchain, "gecode", model)] == [3]


@pytest.mark.sweep
@pytest.mark.parametrize("theme", themes(), ids=lambda theme: theme.name)
def test_domains_that_shrink_after_the_call(toolchain, theme):
    def loosened(variable):
        if variable.declared or type(variable.values[0]) is not int:
            return variable
        return replace(variable, declared=f"{min(variable.values) - 1}..{max(variable.values) + 1}")

    cases = [random_case(entry, f"slide_catalog/{theme.name}.mzn", 1001) for entry in theme.public]
    cases = [replace(c, variables=list(map(loosened, c.variables)), domain_consistent=False) for c in cases]
    assert [str(fault) for fault in faults_in(toolchain, "gecode", cases, CONTEXTS[:1], ["-O2"])] == []
