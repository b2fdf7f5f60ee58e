"""Closes the gap between the bound and the best solution.

At the prices of the bound, a path that costs more than its row's cheapest raises the cost of any solution
that has it by as much. So the edges whose every path exceeds the gap can go. When few enough are left, HiGHS
solves their flow.
"""

import math
import time

import numpy as np

from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.search.board import Board
from pyslide.cg.search.duality import Dual, least_cost
from pyslide.cg.search.flow import Flow
from pyslide.cg.search.network import Network
from pyslide.cg.search.pricing import Pricer

# A flow is tried only when it has a chance in the time that it is given.
_EDGES_PER_SECOND = 4000
_MOST_EDGES = 500_000


class Proof:
    def __init__(self, problem: Decomposition, board: Board) -> None:
        self.problem, self.board = problem, board
        self.dual: Dual | None = None
        """The prices of the bound, found with one row for each set of twins."""
        self._counts = np.bincount(problem.twin, minlength=len(problem.twin))
        self._gap = math.inf

    def start_from(self, dual: Dual) -> None:
        self.dual = dual
        self.board.prove(least_cost(dual.bound))

    def narrowed(self, pricer: Pricer) -> Pricer:
        """Keeps every solution that is as good as the best."""
        gap = math.inf if self.dual is None else self.board.cost - self.dual.bound
        if not 0 <= gap < 0.7 * self._gap:
            return pricer
        self._gap = gap
        return pricer.on(self._within(pricer.network, self.board.cost))

    def attempt(self, pricer: Pricer, seconds: float, deadline: float, random: np.random.Generator) -> None:
        problem, board = self.problem, self.board
        cutoff = board.cutoff
        network = self._within(pricer.network, cutoff - 1)
        if len(network.rows) < len(problem.twin):
            board.prove(cutoff)
            return
        counts = np.ones_like(self._counts) if problem.resources.limit.size else self._counts
        if not counts.all():
            network = network.with_labels(counts[problem.labels.row] > 0)
        if network.edges <= min(_MOST_EDGES, _EDGES_PER_SECOND * 2 * seconds):
            flow = Flow(problem, network, counts, int(random.integers(2**31)))
            end = min(deadline, time.monotonic() + 3 * seconds)
            board.prove(flow.solve(cutoff, end, board.offer, lambda: board.is_closed))

    def _within(self, network: Network, cost: float) -> Network:
        """The edges that a solution of at most this cost can have."""
        problem, labels, dual = self.problem, self.problem.labels, self.dual
        if dual is None or not math.isfinite(cost - dual.bound):
            return network
        pricer = Pricer(network, problem.resources, dual.multipliers[problem.twin])
        label_cost, refund = pricer.charged(labels.cost - labels.entries.priced(dual.prices), labels.row)
        row_bounds = dual.row_bounds[np.searchsorted(np.flatnonzero(self._counts), problem.twin)]
        return network.within(label_cost, row_bounds[network.rows] + refund + (cost - dual.bound + 1e-6))
