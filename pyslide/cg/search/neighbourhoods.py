"""Improves a solution by freeing some rows on some days, and diving again."""

import time
from dataclasses import dataclass

import numpy as np

from pyslide.cg.arrays import Flags, Floats
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.search.diving import dive
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.relaxation import Effort, Relaxation
from pyslide.cg.search.subproblem import Subproblem
from pyslide.cg.tune import T


@dataclass
class _Shape:
    """Frees the share `size` of all cells: size ** tilt of the rows, and the rest of the factor in days."""

    tilt: float
    size: float
    gain: float = 1.0
    seconds: float = 0.01


class Neighbourhoods:
    def __init__(self, problem: Decomposition, random: np.random.Generator) -> None:
        self.problem, self.random = problem, random
        cells = max(1, len(problem.twin) * problem.depth)
        self.shapes = [
            _Shape(tilt, min(0.3, T("cells", 300) / cells)) for tilt in T("tilts", (0.0, 0.5, 1.0))
        ]

    def improve(
        self, current: Solution, pricer: Pricer, prices: Floats | None, deadline: float
    ) -> Solution | None:
        """A solution that is no worse, or None."""
        rates = np.array([shape.gain / shape.seconds for shape in self.shapes])
        shape = self.shapes[self.random.choice(len(rates), p=0.6 * rates / rates.sum() + 0.4 / len(rates))]
        start = time.monotonic()
        part = self._subproblem(current, pricer, *self._free(shape))
        relaxation = Relaxation(part.problem, part.pricer, np.ones(len(part.paths), np.int64), part.paths)
        relaxation.centre = None if prices is None else prices[part.constraints]
        effort = Effort(current.cost + 1, deadline, T("lslack", 0.5), T("lrounds", 40), trusts_pricing=True)
        solved = relaxation.optimise(effort)
        hopeless = not solved or relaxation.value > current.cost - 1 + 1e-6
        solution = dive(relaxation, effort, self.random, T("lpace", 0.2)) if solved else None
        solution = solution and part.lifted(solution)
        gain = max(0, current.cost - solution.cost) if solution else 0
        seconds = time.monotonic() - start
        if not gain:
            shape.size = min(1.0, shape.size * (T("grow", 1.05) if hopeless else T("shrink", 0.95)))
        shape.gain, shape.seconds = 0.9 * shape.gain + gain + 1e-3, 0.9 * shape.seconds + seconds
        return solution

    def _free(self, shape: _Shape) -> tuple[Flags, Flags]:
        """The rows that may change, and the labels of the days on which they may."""
        rows, day = len(self.problem.twin), self.problem.labels.day
        days = int(day.max()) + 1
        chosen = self.random.permutation(rows) < max(2, round(rows * shape.size**shape.tilt))
        length = min(days, max(3, round(days * shape.size ** (1 - shape.tilt))))
        first = np.clip(self.random.integers(-length // 3, days - length + length // 3 + 1), 0, days - length)
        return chosen, (first <= day) & (day < first + length)

    def _subproblem(self, current: Solution, pricer: Pricer, rows: Flags, days: Flags) -> Subproblem:
        labels = self.problem.labels
        kept = np.zeros(len(labels.choice), bool)
        kept[labels.choice[current.paths]] = True
        network = pricer.network.with_labels(rows[labels.row] & (days | kept[labels.choice]))
        return Subproblem(self.problem, pricer.on(network), current)
