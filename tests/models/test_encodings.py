"""Every encoding of a problem, ours and the baselines, against that problem's independent checker."""

import ast
import json
import re
from dataclasses import replace
from functools import cache
from itertools import combinations_with_replacement, product

import pytest

from pyslide.bench.families import FAMILIES, changeovers, soft_roster
from pyslide.bench.family import Instance
from pyslide.bench.plan import can_run
from pyslide.bench.runner import Run, job_for, perform
from pyslide.driver.run import run
from pyslide.reference.nurse import pattern_faults
from support import run_pyslide

SHIFTS = ("Day", "Evening", "Night", "Off")
LONG_ENOUGH = 500


def grids(values, rows, columns):
    return ([*map(list, grid)] for grid in product(product(values, repeat=columns), repeat=rows))


def descending_designs(points, block_size, blocks):
    columns = [column for column in product((True, False), repeat=points) if sum(column) == block_size]
    for chosen in combinations_with_replacement(columns, blocks):
        yield [list(row) for row in zip(*chosen, strict=True)]


# For each family: an instance small enough for brute force, its variable, and every candidate for it.
TINY = {
    "nurse": (
        {"nurses": 1, "days": 7, "cover": [[0, 0, 0]] * 7},
        "roster",
        lambda: grids(SHIFTS, 1, 7),
    ),
    "car-sequencing": (
        {"cars": 8, "options": 2, "classes": 3, "most": [1, 2], "block": [2, 4]}
        | {"demand": [2, 2, 4], "needs": [[1, 1], [0, 1], [0, 0]]},
        "line",
        lambda: map(list, product((1, 2, 3), repeat=8)),
    ),
    "block-design": (
        {"points": 4, "block_size": 2, "meetings": 2},
        "member",
        lambda: descending_designs(4, 2, 12),
    ),
    "changeovers": (
        {"lines": 2, "periods": 4, "products": 3, "budget": [1, 2]}
        | {"ready": [[{1, 2}, {1, 2, 3}, {2, 3}, {1, 2, 3}], [{1, 2, 3}, {1, 3}, {1, 2, 3}, {1, 2}]]},
        "makes",
        lambda: grids((1, 2, 3), 2, 4),
    ),
    "wide-windows": (
        {"rows": 1, "entries": 7, "values": 3, "window": 4, "low": 1, "up": 2}
        | {"counted": {1, 3}, "given": [[0, 0, 3, 0, 0, 0, 0]]},
        "grid",
        lambda: grids((1, 2, 3), 1, 7),
    ),
}
PROBLEMS = [*TINY, "soft-roster"]


@pytest.fixture
def encodings(family, solver, toolchain):
    return [one.name for one in FAMILIES[family].encodings if can_run(one, solver, toolchain)]


@cache
def small_instance(family):
    text = (FAMILIES[family].folder / "small.dzn").read_text(encoding="utf-8")
    text = text.replace("[|", "[[").replace("|]", "]]").replace("|", "], [")
    return {name: ast.literal_eval(value) for name, value in re.findall(r"(\w+) = (.*?);", text, re.DOTALL)}


def solve(toolchain, folder, task, **changes):
    return run(toolchain, replace(job_for(task, folder, toolchain), **changes))


@pytest.mark.parametrize("family", PROBLEMS)
def test_every_encoding_solves_the_small_instance(family, solver, encodings):
    instance = Instance("own", "small", small_instance(family), satisfiable=True)
    records = [perform(Run(family, instance, name, solver, LONG_ENOUGH)).record for name in encodings]
    # A message would be a warning.
    assert {one.encoding: (one.status, one.message) for one in records} == dict.fromkeys(
        encodings, ("solved", "")
    )
    assert len({one.objective for one in records}) == 1
    for one in records:
        assert one.compile_seconds > 0 and one.peak_megabytes > 1 and one.cpu_seconds > 0
        assert one.failures >= 0 and one.solve_seconds >= 0


@pytest.mark.cross_section
@pytest.mark.parametrize("family", PROBLEMS)
def test_the_example_runs_as_its_header_says(family, solver):
    folder = FAMILIES[family].folder
    finished = run_pyslide(
        "solve", folder / f"{folder.name}.mzn", folder / "small.dzn", "--solver", solver, "--json"
    )
    assert finished.returncode == 0, finished.stderr
    (solution,) = json.loads(finished.stdout)["solutions"]
    assert list(FAMILIES[family].faults(small_instance(family), solution)) == []


@pytest.mark.cross_section
@pytest.mark.parametrize("family", TINY)
def test_every_encoding_has_exactly_the_checkers_solutions(family, solver, encodings, toolchain, tmp_path):
    data, variable, candidates = TINY[family]
    expected = sorted(one for one in candidates() if not any(FAMILIES[family].faults(data, {variable: one})))
    assert expected
    for name in encodings:
        task = Run(family, Instance("own", "tiny", data), name, solver, LONG_ENOUGH)
        result = solve(toolchain, tmp_path / name, task, all_solutions=True)
        assert sorted(solution[variable] for solution in result.solutions) == expected, name


@pytest.mark.parametrize("family", ["soft-roster"])
def test_every_encoding_finds_the_fewest_uncomfortable_rows(family, solver, encodings):
    instance = soft_roster.planted(2, 7, seed=3)
    columns = [
        [pair for pair in product(SHIFTS, repeat=2) if [*map(pair.count, SHIFTS[:3])] == cover]
        for cover in instance.data["cover"]
    ]
    objectives = set()
    for chosen in product(*columns):
        roster = [list(row) for row in zip(*chosen, strict=True)]
        comfortable = [not any(pattern_faults(row)) for row in roster]
        solution = {"roster": roster, "comfortable": comfortable, "objective": comfortable.count(False)}
        if not any(FAMILIES[family].faults(instance.data, solution)):
            objectives.add(solution["objective"])
    assert objectives == {1, 2}
    for name in encodings:
        record = perform(Run(family, instance, name, solver, LONG_ENOUGH)).record
        assert (record.status, record.objective) == ("solved", 1), name


def test_cardpath_needs_no_search_where_a_sum_does():
    instance = changeovers.planted(4, 20, 8, seed=1)
    logic, cardpath = (
        perform(Run("changeovers", instance, name, "gecode", LONG_ENOUGH)).record
        for name in ("logic", "cardpath")
    )
    assert cardpath.failures == 0 and logic.failures > 1000


@pytest.mark.parametrize("family", ["scaling"])
def test_every_scaling_model_compiles(family, solver, encodings):
    instance = Instance("horizon", "14", {"horizon": 14})
    for name in encodings:
        record = perform(Run(family, instance, name, solver, LONG_ENOUGH)).record
        assert (record.status, record.message) == ("compiled", ""), name
