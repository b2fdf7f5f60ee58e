"""The restricted master: the linear program over the paths found so far, kept warm in HiGHS."""

import time

import numpy as np

from pyslide.cg.arrays import Columns, Flags, Floats, Integers, spread
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.search import highs

_PRIMAL_SIMPLEX, _DUAL_SIMPLEX = 4, 1
_MOST_IDLE_SOLVES = 12
_GREATEST_PENALTY = 1e8


class RestrictedMaster:
    """Its constraints are the master's, and then one for each of `rows`, which counts that row's paths."""

    def __init__(self, problem: Decomposition, rows: Integers) -> None:
        self.problem, self._rows = problem, rows
        extras = problem.extras
        limits = np.zeros(len(problem.low) + len(rows))
        self._program = highs.new_program(limits, limits, presolve="off")
        highs.add_variables(self._program, extras.cost, extras.low, extras.high, extras.entries)
        self._first_path = len(extras.cost)
        self._method = _DUAL_SIMPLEX
        self._known: set[bytes] = set()
        self._idle = np.zeros(0, np.int64)
        """For how many solves each path has been of no use."""
        self._basic = np.zeros(0, bool)
        self.penalty = 0.0
        """The cost of breaking a constraint by one. None can be broken until the program has no solution."""
        self.paths = np.zeros((0, problem.depth), np.int64)
        self.allowed = np.zeros(0, bool)
        # The last solution:
        self.value, self.shortfall = np.inf, 0.0
        self.amounts = self.extras = self.prices = self.row_prices = np.zeros(0)

    def set_limits(self, low: Floats, high: Floats, counts: Integers) -> None:
        wanted = counts[self._rows].astype(np.float64)
        highs.set_limits(self._program, np.concatenate((low, wanted)), np.concatenate((high, wanted)))
        self._method = _DUAL_SIMPLEX

    def allow_only(self, labels: Flags) -> None:
        allowed = np.asarray(labels[self.paths].all(1))
        gone = (np.flatnonzero(self.allowed & ~allowed) + self._first_path).astype(np.int32)
        self._program.changeColsBounds(len(gone), gone, np.zeros(len(gone)), np.zeros(len(gone)))
        self.allowed, self._method = allowed, _DUAL_SIMPLEX

    def add(self, paths: Integers) -> int:
        """Gives the number of paths that were new."""
        fresh = {key: path for path in paths if (key := path.tobytes()) not in self._known}
        if not fresh:
            return 0
        self._known.update(fresh)
        labels, paths, count = self.problem.labels, np.array(list(fresh.values())), len(fresh)
        owner, entry = spread(labels.entries.starts, paths.ravel())
        counted = len(self.problem.low) + np.searchsorted(self._rows, self.problem.rows_of(paths))
        entries = Columns.of(
            np.concatenate((labels.entries.row[entry], counted)),
            np.concatenate((owner // paths.shape[1], np.arange(count))),
            np.concatenate((labels.entries.value[entry], np.ones(count))),
            count,
        )
        highs.add_variables(
            self._program, labels.cost[paths].sum(1), np.zeros(count), np.full(count, np.inf), entries
        )
        self.paths = np.concatenate((self.paths, paths))
        self.allowed = np.concatenate((self.allowed, np.ones(count, bool)))
        self._idle = np.concatenate((self._idle, np.zeros(count, np.int64)))
        return count

    def solve(self, deadline: float) -> bool:
        self._purge()
        # New paths leave the last solution feasible, and new limits leave its prices so.
        self._program.setOptionValue("simplex_strategy", self._method)
        self._method = _PRIMAL_SIMPLEX
        status = highs.run(self._program, deadline - time.monotonic())
        if status not in (highs.Status.kOptimal, highs.Status.kTimeLimit):
            if self.penalty:
                self._program.clearSolver()
            else:
                self._allow_shortfall()
            self._program.setOptionValue("simplex_strategy", _DUAL_SIMPLEX)
            status = highs.run(self._program, deadline - time.monotonic())
        if status in (highs.Status.kUnbounded, highs.Status.kUnboundedOrInfeasible):
            raise Unsupported("its objective has no bound")
        if status != highs.Status.kOptimal:
            return False
        solution, extras = self._program.getSolution(), len(self.problem.extras.cost)
        self.extras, artificial, self.amounts = np.split(
            np.array(solution.col_value), [extras, self._first_path]
        )
        self.prices, self.row_prices = np.split(np.array(solution.row_dual), [len(self.problem.low)])
        self.value, self.shortfall = self._program.getObjectiveValue(), float(artificial.sum())
        self._basic = np.array(solution.col_dual[self._first_path :]) == 0
        self._idle = np.where(self._basic, 0, self._idle + 1)
        return True

    def reduced_costs(self, paths: Integers) -> Floats:
        labels = self.problem.labels
        own = self.row_prices[np.searchsorted(self._rows, self.problem.rows_of(paths))]
        cost: Floats = (labels.cost - labels.entries.priced(self.prices))[paths].sum(1)
        return cost - own

    def raise_penalty(self) -> bool:
        """False once it is as high as the arithmetic allows."""
        if self.penalty > _GREATEST_PENALTY:
            return False
        self.penalty *= 20
        columns = np.arange(len(self.problem.extras.cost), self._first_path, dtype=np.int32)
        self._program.changeColsCost(len(columns), columns, np.full(len(columns), self.penalty))
        return True

    def _purge(self) -> None:
        """Removes paths that have long been out of the basis, since each slows every step of the simplex
        method."""
        solved = len(self._basic)
        stale = ~self._basic & ((self._idle > _MOST_IDLE_SOLVES) | ~self.allowed)[:solved]
        if solved > len(self.problem.low) + 100 and 5 * stale.sum() > solved:
            self._remove(np.flatnonzero(stale))

    def _remove(self, gone: Integers) -> None:
        self._program.deleteCols(len(gone), (gone + self._first_path).astype(np.int32))
        self._known.difference_update(path.tobytes() for path in self.paths[gone])
        self.paths, self.allowed = np.delete(self.paths, gone, 0), np.delete(self.allowed, gone)
        self._idle, self._basic = np.delete(self._idle, gone), self._basic[:0]

    def _allow_shortfall(self) -> None:
        """Adds artificial variables. They stand before the paths, so those are taken out and put back."""
        problem, paths = self.problem, self.paths[self.allowed]
        self._remove(np.arange(len(self.paths)))
        below = np.flatnonzero(np.concatenate((np.isfinite(problem.low), np.ones(len(self._rows), bool))))
        above = np.flatnonzero(np.isfinite(problem.high))
        signs = np.concatenate((np.ones(len(below)), -np.ones(len(above))))
        self.penalty = 1 + 10 * float(
            np.abs(np.concatenate((problem.labels.cost, problem.extras.cost))).max(initial=0)
        )
        entries = Columns.of(np.concatenate((below, above)), np.arange(len(signs)), signs, len(signs))
        highs.add_variables(
            self._program, np.full(len(signs), self.penalty), 0 * signs, np.full(len(signs), np.inf), entries
        )
        self._first_path += len(signs)
        self.add(paths)
