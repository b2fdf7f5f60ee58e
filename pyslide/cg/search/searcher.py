"""What one process does with its time.

Where the linear program is quick, it gives the bound, and a dive gives a first solution. Where it would take
too much of the time, the search by responses does. Then neighbourhoods improve the best solution, in ever
longer turns, and between them one process tries to finish the proof.
"""

import math
import time

import numpy as np

from pyslide.cg.arrays import Floats
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.search.board import Board
from pyslide.cg.search.diving import dive
from pyslide.cg.search.neighbourhoods import Neighbourhoods
from pyslide.cg.search.network import Network
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.proof import Proof
from pyslide.cg.search.relaxation import Effort, Relaxation
from pyslide.cg.search.responses import Responses

_SLACK, _PACE = 0.2, 0.1
_FIRST_TURN, _TURN_AFTER_FAILURE = 0.5, 2.0
"""In seconds."""
_FIRST_PASSES = 400
_SHARE_FOR_RESPONSES, _SHARE_FOR_ROOT = 0.6, 0.25
_QUICK_SECONDS = 6


class Searcher:
    def __init__(
        self, problem: Decomposition, network: Network, board: Board, seed: int, deadline: float
    ) -> None:
        self.problem, self.board, self.deadline = problem, board, deadline
        self.random = np.random.default_rng(seed)
        self.pricer = Pricer(network, problem.resources)
        self._whole = self.pricer
        """With the edges that only solutions worse than the best have."""
        self.proof = Proof(problem, board)
        self._paths = np.zeros((0, problem.depth), np.int64)
        """One for each row, if such are known."""
        self._columns = self._paths
        self._responses: Responses | None = None
        self._passes = _FIRST_PASSES
        self._prices: Floats | None = None
        # Fitted to shift scheduling. The time grows steeply with the constraints that paths enter.
        self._root_seconds: float = 4 * (len(np.unique(problem.labels.entries.row)) / 250) ** 3.5

    def run(self, proves: bool) -> None:
        start, turn, board = time.monotonic(), _FIRST_TURN, self.board
        if not len(self.problem.twin):
            self.proof.attempt(self.pricer, math.inf, self.deadline, self.random)
            return
        neighbourhoods = Neighbourhoods(self.problem, self.random)
        paths = self.pricer.some_paths(self.problem.labels.row, self.random, self.deadline)
        self._paths = self._paths if paths is None else paths
        is_quick = self._root_seconds < min(_QUICK_SECONDS, max(1, _SHARE_FOR_ROOT * (self.deadline - start)))
        is_first = has_stalled = True
        while not self._is_over():
            own = None
            if has_stalled:
                is_stuck = not is_first and math.isinf(board.cost)
                if is_quick or (
                    proves and self.proof.dual is None and (is_stuck or self._can_afford_root(start))
                ):
                    own = self._dive()
                    # Where dives fail, the flow is the better hope.
                    turn = turn if own else max(turn, _TURN_AFTER_FAILURE)
                if own is None and (is_stuck or not is_quick) and not self._is_over():
                    own = self._anneal(turn if is_quick else math.inf)
                if proves and not self._is_over():
                    proves = self._attempt_proof(turn)
            turn = turn * 1.5 if is_quick else max(turn, 0.3 * (time.monotonic() - start))
            before = board.cost
            if own is not None and before < own.cost and not is_first:
                self._improve(neighbourhoods, turn / 2, own)
            self._improve(neighbourhoods, turn)
            is_first, has_stalled = False, board.cost >= before

    def _attempt_proof(self, seconds: float) -> bool:
        """False if HiGHS fails at it. Within a time limit, improving a solution beats starting again
        elsewhere."""
        try:
            self.proof.attempt(self.pricer, seconds, self.deadline, self.random)
        except Unsupported:
            if (
                math.isinf(self.deadline)
                or self.board.cost > self.problem.worst
                or math.isinf(self.board.cost)
            ):
                raise
            return False
        return True

    def _can_afford_root(self, start: float) -> bool:
        """It may take a share of the time left, or with no limit as long as the search so far."""
        now = time.monotonic()
        return self._root_seconds < (
            now - start if math.isinf(self.deadline) else _SHARE_FOR_ROOT * (self.deadline - now)
        )

    def _is_over(self) -> bool:
        return self.board.is_closed or time.monotonic() > self.deadline

    def _dive(self) -> Solution | None:
        problem, board = self.problem, self.board
        counts = np.bincount(problem.twin, minlength=len(problem.twin))
        network = self.pricer.network
        if not counts.all():
            network = network.with_labels(counts[problem.labels.row] > 0)
        best = board.best()
        known = np.concatenate([self._columns, self._paths, *([] if best is None else [best.paths])])
        known = problem.moved(known, problem.twin[problem.rows_of(known)])
        relaxation = Relaxation(problem, self.pricer.on(network), counts, known)
        relaxation.centre = self._prices
        solved = relaxation.optimise(Effort(board.cutoff, self.deadline, _SLACK))
        if self.proof.dual is None and relaxation.best is not None:
            self.proof.start_from(relaxation.best)
            self._columns, self._prices = relaxation.master.paths, relaxation.centre
            self.pricer.multipliers = relaxation.pricer.multipliers[problem.twin]
        effort = Effort(math.inf, self.deadline)
        solution = dive(relaxation, effort, self.random, _PACE) if solved else None
        board.offer(solution)
        return solution

    def _anneal(self, seconds: float) -> Solution | None:
        if not len(self._paths):
            return None
        if self._responses is None:
            self._responses = Responses(self.problem, self.pricer, self._paths, self.random)
        seconds = min(seconds, _SHARE_FOR_RESPONSES * (self.deadline - time.monotonic()))
        solution = self._responses.anneal(self._passes, seconds, self.board)
        self._passes *= 2
        if self.proof.dual is None:
            self._prices = self._responses.prices
            counts = np.ones(len(self._paths), np.int64)
            relaxation = Relaxation(self.problem, self.pricer, counts, self._paths)
            # These prices are rough, and smaller ones often prove more.
            self.board.prove(max(relaxation.bound_at(scale * self._prices) for scale in (0, 0.5, 1)))
        return solution

    def _improve(self, neighbourhoods: Neighbourhoods, seconds: float, own: Solution | None = None) -> None:
        """Works on the best solution of all, unless it is given another."""
        end = time.monotonic() + seconds
        while not self._is_over() and time.monotonic() < end and (current := own or self.board.best()):
            if own is None:
                self.pricer = self.proof.narrowed(self.pricer)
            found = neighbourhoods.improve(
                current, self._whole if own else self.pricer, self._prices, self.deadline
            )
            self.board.offer(found)
            own = own and (found or own)
