"""The best solution and the best bound, in memory that all processes share."""

import math
from multiprocessing.context import BaseContext

import numpy as np

from pyslide.cg.master.decomposition import Decomposition, Solution


class Board:
    def __init__(self, problem: Decomposition, context: BaseContext) -> None:
        self._shape = len(problem.twin), problem.depth
        self._worst = problem.worst
        self._lock = context.Lock()
        self._figures = context.RawArray("d", [math.inf, -math.inf])
        self._paths = context.RawArray("q", math.prod(self._shape))
        self._extras = context.RawArray("d", len(problem.extras.cost))

    @property
    def cost(self) -> float:
        """That of the best solution. It may be more than the model allows, and then only guides the
        search."""
        return float(self._figures[0])

    @property
    def bound(self) -> float:
        return float(self._figures[1])

    @property
    def cutoff(self) -> float:
        """A solution is wanted only if it costs less."""
        return min(self.cost, self._worst + 1)

    @property
    def is_closed(self) -> bool:
        return self.bound >= self.cutoff

    def best(self) -> Solution | None:
        with self._lock:
            if math.isinf(self.cost):
                return None
            paths = np.frombuffer(self._paths, np.int64).reshape(self._shape).copy()
            return Solution(int(self.cost), paths, np.frombuffer(self._extras).copy())

    def offer(self, solution: Solution | None) -> None:
        """An equal solution replaces the best too, so that the search moves across plateaus."""
        with self._lock:
            if solution is not None and solution.cost <= self.cost:
                np.frombuffer(self._paths, np.int64)[:] = solution.paths.ravel()
                np.frombuffer(self._extras)[:] = solution.extras
                self._figures[0] = solution.cost

    def prove(self, bound: float) -> None:
        with self._lock:
            self._figures[1] = max(bound, self.bound)
