"""Improves a solution by freeing some rows on some days, and solving that part again.

A part is solved by a dive, or exactly as a flow, which is slower but copes with constraints that a dive
rounds badly. Each shape of part grows while it holds nothing better and shrinks while it is too hard, and the
shapes that gain most get most of the time.
"""

import math
import time
from dataclasses import dataclass

import numpy as np

from pyslide.cg.arrays import Flags, Floats
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.search.diving import dive
from pyslide.cg.search.flow import Flow
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.relaxation import Effort, Relaxation
from pyslide.cg.search.subproblem import Subproblem

_FIRST_CELLS = 300
_SLACK, _ROUNDS, _PACE = 0.5, 40, 0.2
_GROWTH = 1.07
_FLOW_SECONDS, _MOST_FLOW_EDGES = 1.0, 8000


@dataclass
class _Shape:
    """Frees the share `size` of all cells: size ** tilt of the rows, and the rest of the factor in days."""

    tilt: float
    size: float
    is_exact: bool
    gain: float = 0.0
    seconds: float = 0.0
    """Both are sums over recent moves."""
    used: float = 0.0
    """Its time so far, divided by the share that was due to it."""


class Neighbourhoods:
    def __init__(self, problem: Decomposition, random: np.random.Generator) -> None:
        self.problem, self.random = problem, random
        size = min(0.3, _FIRST_CELLS / max(1, len(problem.twin) * problem.depth))
        self.shapes = [_Shape(tilt, size, is_exact=False) for tilt in (0.0, 0.5, 1.0)]
        self.shapes += [_Shape(tilt, size / 2, is_exact=True) for tilt in (0.0, 1.0)]

    def improve(
        self, current: Solution, pricer: Pricer, prices: Floats | None, deadline: float
    ) -> Solution | None:
        """A solution that is no worse, or None."""
        start, shape = time.monotonic(), min(self.shapes, key=lambda shape: shape.used)
        part = self._subproblem(current, pricer, *self._free(shape))
        if shape.is_exact:
            solution, is_exhausted = self._by_flow(part, current.cost, deadline)
        else:
            solution, is_exhausted = self._by_dive(part, current.cost, prices, deadline)
        gain, seconds = current.cost - solution.cost if solution else 0, time.monotonic() - start
        if not gain:
            shape.size = (
                min(1.0, shape.size * _GROWTH)
                if is_exhausted
                else shape.size / _GROWTH ** (1 + 2 * shape.is_exact)
            )
        # A rare large gain says little more about the next move than a small one does.
        shape.gain, shape.seconds = 0.9 * shape.gain + math.log1p(gain), 0.9 * shape.seconds + seconds + 1e-3
        all_rates = sum(other.gain / other.seconds for other in self.shapes if other.seconds)
        share = (0.04 if shape.is_exact else 0.15) + shape.gain / shape.seconds / (all_rates + 0.05)
        shape.used += (seconds + 1e-3) / share
        return solution and part.lifted(solution)

    def _by_dive(
        self, part: Subproblem, cost: int, prices: Floats | None, deadline: float
    ) -> tuple[Solution | None, bool]:
        """Also says whether the part seems to hold nothing cheaper than `cost`."""
        relaxation = Relaxation(part.problem, part.pricer, np.ones(len(part.paths), np.int64), part.paths)
        relaxation.centre = None if prices is None else prices[part.constraints]
        effort = Effort(cost + 1, deadline, _SLACK, _ROUNDS, trusts_pricing=True)
        if not relaxation.optimise(effort):
            return None, True
        is_exhausted = relaxation.value > cost - 1 + 1e-6
        solution = dive(relaxation, effort, self.random, _PACE)
        return solution if solution and solution.cost <= cost else None, is_exhausted

    def _by_flow(self, part: Subproblem, cost: int, deadline: float) -> tuple[Solution | None, bool]:
        if part.pricer.network.edges > _MOST_FLOW_EDGES:
            return None, False
        found: list[Solution] = []
        flow = Flow(
            part.problem,
            part.pricer.network,
            np.ones(len(part.paths), np.int64),
            int(self.random.integers(2**31)),
        )
        try:
            bound = flow.solve(
                cost, min(deadline, time.monotonic() + _FLOW_SECONDS), found.append, lambda: False
            )
        except Unsupported:
            return None, False
        return min((s for s in found if s.cost <= cost), key=lambda s: s.cost, default=None), bound >= cost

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
