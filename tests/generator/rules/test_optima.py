"""On slide-cg and on a MIP solver, which get plans of their own, the optimum is that of brute force."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pyslide
from generator.seeding import seeded
from pyslide import rules
from pyslide.check.strategies.random_rules import as_rules, has_meaning, rule_sets
from pyslide.reference import rule_sets as oracle
from slidegen.rules.kinds import KINDS

TABLES = st.booleans().flatmap(
    lambda given: rule_sets(parameters=given, kinds=[*["run"] * 6, *KINDS], values=[[0, 1], [1, 2, 3]])
)
ROWS = 6
pytestmark = pytest.mark.filterwarnings("ignore:slide-cg hands this model to")


@pytest.mark.parametrize("linear_solver", ["slide-cg", "coin-bc"])
@seeded(4)
@given(table=TABLES, random=st.randoms(use_true_random=True))
def test_the_optimum_is_right(tmp_path_factory, linear_solver, table, random):
    folder, values = tmp_path_factory.mktemp("library"), table["values"]
    rules.generate(as_rules(table, "n"), folder)
    length = 7 if len(values) == 2 or not has_meaning(table, 5) else 5
    words = list(itertools.product(values, repeat=length))
    model, terms, best, befores = ['include "n.mzn";'], ["0"], 0, {}
    for row in range(ROWS):
        before = random.choices(values, k=row) if table.get("takes_before") else None
        wishes = [random.randint(-9, 9) for _ in range(length)]
        prices = [
            oracle.cost(table, x, before) + sum(wish * value for wish, value in zip(wishes, x, strict=True))
            for x in words
            if oracle.allows(table, x, before)
        ]
        if prices:
            given = [f"x{row}", *[before] * (before is not None), *table.get("arguments", {}).values()]
            arguments = ", ".join(map(str, given))
            model.append(f"array[1..{length}] of var {set(values)}: x{row}; constraint n({arguments});")
            terms.append(f"n_cost({arguments}) + sum(i in 1..{length})({wishes}[i] * x{row}[i])")
            best, befores[f"x{row}"] = best + min(prices), before
    (folder / "m.mzn").write_text("\n".join([*model, f"solve minimize {' + '.join(terms)};"]))
    found = pyslide.solve(folder / "m.mzn", solver=linear_solver, include=[folder], time_limit=60)
    assert (found.status, found.objective) == (pyslide.Status.OPTIMAL_SOLUTION, best)
    assert all(oracle.allows(table, found.solutions[-1][name], before) for name, before in befores.items())
