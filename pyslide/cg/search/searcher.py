"""What one process does: the bound, a first solution, and then better solutions and the proof in turns."""

import time

import numpy as np

from pyslide.cg.arrays import Integers
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.search.board import Board
from pyslide.cg.search.diving import dive
from pyslide.cg.search.duality import Dual
from pyslide.cg.search.flow import Flow
from pyslide.cg.search.neighbourhoods import Neighbourhoods
from pyslide.cg.search.network import Network
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.relaxation import Relaxation
from pyslide.cg.tune import T

# HiGHS gets through a flow of about this many edges in a second.
_EDGES_PER_SECOND = 3000
_MOST_FLOW_EDGES = 500_000


class Searcher:
    def __init__(
        self, problem: Decomposition, network: Network, board: Board, seed: int, deadline: float
    ) -> None:
        self.problem, self.board, self.deadline = problem, board, deadline
        self.random = np.random.default_rng(seed)
        self.pricer = Pricer(network, problem.resources)
        self.counts = np.bincount(problem.twin, minlength=len(problem.twin))
        self.dual: Dual | None = None
        """The prices of the best bound for the whole problem."""
        self._columns = np.zeros((0, problem.depth), np.int64)
        self._narrowed_at = np.inf

    def run(self, proves: bool) -> None:
        if self.problem.graphs:
            self._dive(first=True)
        neighbourhoods = Neighbourhoods(self.problem, self.random)
        turn = 0.5
        while not self._is_over():
            if proves or not self.problem.graphs:
                self._prove(turn)
            end = min(self.deadline, time.monotonic() + turn / (2 if proves else 1))
            while self.problem.graphs and not self._is_over() and time.monotonic() < end:
                if (current := self.board.best()) is None:
                    self._dive(first=False)
                    continue
                self._narrow()
                prices = None if self.dual is None else self.dual.prices
                self.board.offer(neighbourhoods.improve(current, self.pricer, prices, self.deadline))
            turn *= 1.6

    def _is_over(self) -> bool:
        return self.board.is_closed or time.monotonic() > self.deadline

    def _for(self, counts: Integers) -> Network:
        network = self.pricer.network
        return network if counts.all() else network.with_labels(counts[self.problem.labels.row] > 0)

    def _dive(self, first: bool) -> None:
        problem, board = self.problem, self.board
        relaxation = Relaxation(
            problem, self.pricer.on(self._for(self.counts)), self.counts, self._columns[:0]
        )
        relaxation.add(self._columns)
        solved = relaxation.optimise(board.cutoff, self.deadline, T("slack", 0.2), T("rounds", 10**9))
        if first:
            self.dual, self._columns = relaxation.best, relaxation.paths
            self.pricer.multipliers = relaxation.pricer.multipliers[problem.twin]
            board.prove(min(relaxation.bound, board.cutoff))
        if solved:
            board.offer(dive(relaxation, np.inf, self.deadline, self.random, T("pace", 0.1)))

    def _narrow(self) -> None:
        """Deletes the edges that no solution as good as the best can have, by their reduced costs."""
        if self.dual is None or not np.isfinite(self.dual.bound):
            return
        gap = self.board.cost - self.dual.bound
        if gap < 0.7 * self._narrowed_at:
            self._narrowed_at = gap
            self.pricer = self.pricer.on(self._within(gap))

    def _within(self, gap: float) -> Network:
        assert self.dual is not None
        problem, labels = self.problem, self.problem.labels
        pricer = Pricer(self.pricer.network, problem.resources, self.dual.multipliers[problem.twin])
        cost, refund = pricer.charged(labels.cost - labels.entries.priced(self.dual.prices), labels.row)
        row_bounds = self.dual.row_bounds[np.searchsorted(np.flatnonzero(self.counts), problem.twin)]
        limits = (row_bounds + gap + 1e-6)[pricer.network.rows] + refund
        return pricer.network.within(cost, limits)

    def _prove(self, seconds: float) -> None:
        problem, board = self.problem, self.board
        cutoff, network = board.cutoff, self.pricer.network
        if self.dual is not None and np.isfinite(self.dual.bound) and np.isfinite(cutoff):
            network = self._within(cutoff - 1 - self.dual.bound)
        if len(network.rows) < len(problem.graphs):
            board.prove(cutoff)
            return
        counts = np.ones_like(self.counts) if problem.resources.limit.size else self.counts
        network = network.with_labels(counts[problem.labels.row] > 0)
        if network.edges <= min(_MOST_FLOW_EDGES, _EDGES_PER_SECOND * seconds * 2):
            flow = Flow(problem, network, counts, int(self.random.integers(2**31)))
            end = min(self.deadline, time.monotonic() + 4 * seconds)
            board.prove(flow.solve(cutoff, end, board.offer, lambda: board.is_closed))
