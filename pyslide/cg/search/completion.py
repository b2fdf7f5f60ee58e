"""Makes a solution from one path for each row."""

import time

import numpy as np

from pyslide.cg.arrays import Floats, Integers
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.search import highs

_TOLERANCE = 1e-5


def completed(
    problem: Decomposition, paths: Integers, guess: Floats | None, deadline: float
) -> Solution | None:
    """`guess` is taken for the extra variables if it fits. A row may have several paths if it stands for
    twins."""
    labels, extras, height = problem.labels, problem.extras, len(problem.low)
    paths = _one_for_each_row(problem, paths)
    activity = labels.entries.times(labels.uses(paths), height)

    def rounded(values: Floats) -> Floats | None:
        whole = np.where(extras.whole, np.rint(values), values)
        total = activity + extras.entries.times(whole, height)
        fits = (problem.low - _TOLERANCE <= total) & (total <= problem.high + _TOLERANCE)
        return whole if fits.all() and np.allclose(whole, values, rtol=0, atol=1e-3) else None

    values = None if guess is None else rounded(guess)
    if values is None and len(extras.cost):
        program = highs.new_program(problem.low - activity, problem.high - activity, mip_rel_gap=0.0)
        highs.add_variables(program, extras.cost, extras.low, extras.high, extras.entries)
        highs.make_whole(program, extras.whole)
        highs.run(program, min(5, deadline - time.monotonic()))
        solution = program.getSolution()
        values = rounded(np.array(solution.col_value)) if solution.value_valid else None
    elif values is None:
        values = rounded(np.zeros(0))
    if values is None:
        return None
    return Solution(problem.offset + round(labels.cost[paths].sum() + extras.cost @ values), paths, values)


def _one_for_each_row(problem: Decomposition, paths: Integers) -> Integers:
    twin = problem.twin
    rows = problem.rows_of(paths)
    assigned = np.empty_like(rows)
    assigned[np.lexsort((rows, twin[rows]))] = np.argsort(twin, kind="stable")
    return problem.moved(paths, assigned)[np.argsort(assigned)]
