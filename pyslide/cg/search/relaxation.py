"""The linear program over whole paths, solved by column generation.

It has a variable for each path found so far. Its prices make a cost for each label, and the cheapest paths at
those costs join it, until none would lower its value. The prices swing widely, so the pricing uses a point
between them and the prices of the best bound so far (Wentges smoothing).
"""

import time
from dataclasses import replace

import numpy as np

from pyslide.cg.arrays import Columns, Flags, Floats, Integers, spread
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.search import highs
from pyslide.cg.search.duality import ROUNDING, Dual, least_cost, outside_rows, usable
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.tune import T

_PRIMAL_SIMPLEX, _DUAL_SIMPLEX = 4, 1
TOLERANCE = 1e-6


class Relaxation:
    """`counts` says how many paths each row gives: several for a row that stands for its twins, and 0 for one
    that is settled. The paths of settled rows are in `settled`."""

    def __init__(self, problem: Decomposition, pricer: Pricer, counts: Integers, settled: Integers) -> None:
        self.problem, self.pricer, self.counts = problem, pricer, counts.copy()
        self.settled = settled[:0]
        labels, extras = problem.labels, problem.extras
        self.allowed = pricer.network.used_labels(len(labels.row))
        self.value = np.inf
        self.best: Dual | None = None
        self.centre: Floats | None = None
        self._estimate = -np.inf
        self.beam = T("beam", 12)
        self.rounds = 0
        # A label that every path of its row has is a constant, and would only make the columns denser.
        certain = self.allowed & (np.bincount(labels.cell, self.allowed)[labels.cell] == 1)
        self._certain = certain * counts[labels.row].astype(float)
        self._varying = self.allowed & ~certain
        self._rows = pricer.network.rows
        self._height = len(problem.low)
        self._low, self._high, self._offset = problem.low, problem.high, float(problem.offset)
        limits = np.zeros(self._height + len(self._rows))
        self._program = highs.new_program(limits, limits, presolve="off", **T("highs", {}))
        highs.add_variables(self._program, extras.cost, extras.low, extras.high, extras.entries)
        self._first_path = len(extras.cost)
        self._penalty = 0.0
        """The cost of breaking a constraint by one. Nothing can be broken until the program has no
        solution."""
        self.paths = np.zeros((0, settled.shape[1]), np.int64)
        self.amounts = np.zeros(0)
        self.extras = np.zeros(len(extras.cost))
        self.shortfall = 0.0
        self._known: set[bytes] = set()
        self._idle = np.zeros(0, np.int64)
        self._strategy = _DUAL_SIMPLEX
        self.settle(settled, counted=False)

    @property
    def bound(self) -> float:
        return -np.inf if self.best is None else least_cost(self.best.bound)

    def settle(self, paths: Integers, counted: bool = True) -> None:
        """Takes the paths for good."""
        labels = self.problem.labels
        self.settled = np.concatenate((self.settled, paths))
        if counted:
            self.counts -= np.bincount(self.problem.rows_of(paths), minlength=len(self.counts))
        taken = np.bincount(self.settled.ravel(), minlength=len(labels.row)).astype(float)
        activity = labels.entries.times(taken, self._height)
        self._low, self._high = self.problem.low - activity, self.problem.high - activity
        self._offset = self.problem.offset + float(labels.cost @ taken)
        self._certain = (self._certain > 0) * self.counts[labels.row].astype(float)
        constant = labels.entries.times(self._certain, self._height)
        low, high = (
            np.concatenate((limit - constant, 1.0 * self.counts[self._rows]))
            for limit in (self._low, self._high)
        )
        highs.set_limits(self._program, low, high)
        self._strategy, self.best = _DUAL_SIMPLEX, None

    def forbid(self, labels: Flags) -> None:
        self.allowed = self.allowed & ~labels & (self.counts[self.problem.labels.row] > 0)
        gone = np.flatnonzero(~self.allowed[self.paths].all(1))
        zeros = np.zeros(len(gone))
        self._program.changeColsBounds(len(gone), (gone + self._first_path).astype(np.int32), zeros, zeros)
        self._idle[gone] = 10**6
        self._strategy, self.best = _DUAL_SIMPLEX, None
        self.pricer = self.pricer.on(self.pricer.network.with_labels(self.allowed))

    def add(self, paths: Integers) -> int:
        """Gives the number of paths that were allowed and new."""
        labels, fresh = self.problem.labels, []
        for path in paths[self.allowed[paths].all(1)]:
            if (key := path.tobytes()) not in self._known:
                self._known.add(key)
                fresh.append(path)
        if not fresh:
            return 0
        paths = np.array(fresh)
        varying = self._varying[paths]
        column = np.nonzero(varying)[0]
        owner, entry = spread(labels.entries.starts, paths[varying])
        entries = Columns.of(
            np.concatenate(
                (
                    labels.entries.row[entry],
                    self._height + np.searchsorted(self._rows, self.problem.rows_of(paths)),
                )
            ),
            np.concatenate((column[owner], np.arange(len(paths)))),
            np.concatenate((labels.entries.value[entry], np.ones(len(paths)))),
            len(paths),
        )
        cost = (labels.cost[paths] * varying).sum(1)
        highs.add_variables(self._program, cost, 0 * cost, np.full(len(cost), np.inf), entries)
        self.paths = np.concatenate((self.paths, paths))
        self.amounts = np.concatenate((self.amounts, 0 * cost))
        self._idle = np.concatenate((self._idle, np.zeros(len(paths), np.int64)))
        return len(paths)

    def optimise(self, cutoff: float, deadline: float, slack: float = 0, rounds: int = 10**9) -> bool:
        """Stops within `slack` of the optimum, or when no solution can cost less than `cutoff`. Says whether
        it ended with a solution of the linear program that is worth going on from."""
        if len(self.pricer.network.rows) < np.count_nonzero(self.counts):
            self.best = Dual(np.zeros(self._height), np.inf, np.inf, np.zeros(0), self.pricer.multipliers)
            return False
        if self.centre is not None or not len(self.paths):
            self.add(
                self._cheapest(self.price(np.zeros(self._height) if self.centre is None else self.centre))
            )
        smoothing = T("alpha", 0.8)
        while self._solve(deadline) and self.bound < cutoff:
            rounds -= 1
            self.rounds += 1
            if self.shortfall <= TOLERANCE and (rounds < 0 or self._is_within(slack)):
                return True
            if self._generate(smoothing) or self._generate(smoothing / 2) or self._generate(0):
                continue
            if self.bound >= cutoff or self.shortfall <= TOLERANCE:
                return self.bound < cutoff
            if not self._insist():
                return False
        return False

    def _is_within(self, slack: float) -> bool:
        return (
            self.best is not None and self.value - self._estimate <= slack + TOLERANCE * (1 + abs(self.value))
        ) or False

    def _solve(self, deadline: float) -> bool:
        self._purge()
        self._program.setOptionValue("simplex_strategy", self._strategy)
        self._strategy = T("simplex", _PRIMAL_SIMPLEX)
        status = highs.run(self._program, deadline - time.monotonic())
        if status not in (highs.Status.kOptimal, highs.Status.kTimeLimit):
            if not self._penalty:
                self._allow_shortfall()
            else:
                self._program.clearSolver()
            self._program.setOptionValue("simplex_strategy", _DUAL_SIMPLEX)
            status = highs.run(self._program, deadline - time.monotonic())
        if status in (highs.Status.kUnbounded, highs.Status.kUnboundedOrInfeasible):
            raise Unsupported("its objective has no bound")
        if status != highs.Status.kOptimal or time.monotonic() > deadline:
            return False
        solution = self._program.getSolution()
        values, self._prices = np.array(solution.col_value), np.array(solution.row_dual)
        self.extras, self.amounts = values[: len(self.extras)], values[self._first_path :]
        self.shortfall = float(values[len(self.extras) : self._first_path].sum())
        self.value = (
            self._program.getObjectiveValue() + self._offset + float(self.problem.labels.cost @ self._certain)
        )
        self._reduced = np.array(solution.col_dual[self._first_path :])
        self._idle = np.where(self._reduced == 0, self._idle * (self._idle >= 10**6), self._idle + 1)
        return True

    def _purge(self) -> None:
        """Removes paths that have long been out of the basis, since each slows every step of the simplex
        method."""
        solved = len(getattr(self, "_reduced", ()))
        if solved < T("keep", 2) * self._height // 2 + 100:
            return
        stale = np.flatnonzero((self._idle[:solved] > T("idle", 12)) & (self._reduced != 0))
        if len(stale) > solved // 5:
            self._remove(stale)

    def _remove(self, gone: Integers) -> None:
        self._program.deleteCols(len(gone), (gone + self._first_path).astype(np.int32))
        self._known.difference_update(path.tobytes() for path in self.paths[gone])
        self.paths, self.amounts = np.delete(self.paths, gone, 0), np.delete(self.amounts, gone)
        self._idle = np.delete(self._idle, gone)
        self._reduced = np.zeros(0)

    def _allow_shortfall(self) -> None:
        """Adds artificial variables. They stand before the paths, so those are taken out and put back."""
        paths = self.paths
        self._remove(np.arange(len(paths)))
        rows = np.arange(self._height + len(self._rows))
        below = rows[np.concatenate((np.isfinite(self._low), np.ones(len(self._rows), bool)))]
        above = np.flatnonzero(np.isfinite(self._high))
        signs = np.concatenate((np.ones(len(below)), -np.ones(len(above))))
        costs = np.concatenate((self.problem.labels.cost, self.problem.extras.cost))
        self._penalty = 1 + 10 * float(np.abs(costs).max(initial=0))
        self._weights = np.where(np.concatenate((below, above)) < self._height, 1.0, self.paths.shape[1])
        entries = Columns.of(np.concatenate((below, above)), np.arange(len(signs)), signs, len(signs))
        highs.add_variables(
            self._program, self._penalty * self._weights, 0 * signs, np.inf * np.abs(signs), entries
        )
        self._first_path += len(signs)
        self.add(paths)

    def _insist(self) -> bool:
        """Constraints are broken at the optimum. Proves that they must be, or makes it dearer; false if
        neither helps."""
        certificate = self._dual(self._prices[: self._height], with_costs=False)[0]
        if certificate.bound > TOLERANCE * self._penalty:
            self.best = replace(certificate, bound=np.inf)
            return False
        if self._penalty > 1e8:
            return False
        self._penalty *= 20
        columns = np.arange(len(self.extras), self._first_path, dtype=np.int32)
        self._program.changeColsCost(len(columns), columns, self._penalty * self._weights)
        return True

    def _dual(self, prices: Floats, with_costs: bool = True) -> tuple[Dual, Integers]:
        labels, extras = self.problem.labels, self.problem.extras
        prices = usable(prices, self._low, self._high)
        self._cost = cost = labels.cost * with_costs - labels.entries.priced(prices)
        multipliers = self.pricer.multipliers.copy()
        priced = self.pricer.price(cost, labels.row, self.beam)
        counts = self.counts[self.pricer.network.rows]
        rest = outside_rows(prices, self._low, self._high, extras, extras.cost * with_costs)
        rest += self._offset * with_costs
        margin = ROUNDING * float(np.abs(cost).max(initial=0) * counts.sum() * self.paths.shape[1])
        bound, estimate = (
            rest + float(counts[counts > 0] @ part[counts > 0]) for part in (priced.bounds, priced.found)
        )
        return Dual(
            prices, bound - margin, estimate if np.isfinite(estimate) else bound, priced.bounds, multipliers
        ), priced.paths

    def price(self, prices: Floats) -> Integers:
        """Gives cheap paths at these prices, and keeps the best bound."""
        dual, paths = self._dual(prices)
        if self.best is None or dual.estimate > self._estimate:
            self.centre, self._estimate = dual.prices, dual.estimate
        if self.best is None or dual.bound > self.best.bound:
            self.best = dual
        return paths

    def _cheapest(self, paths: Integers, cost: Floats | None = None) -> Integers:
        """A few of each row."""
        cost = self._cost[paths].sum(1) if cost is None else cost
        order = np.lexsort((cost, self.problem.rows_of(paths)))
        rows = self.problem.rows_of(paths)[order]
        return np.compress(np.arange(len(rows)) - np.searchsorted(rows, rows) < T("per", 2), paths[order], 0)

    def _generate(self, smoothing: float) -> bool:
        labels, prices = self.problem.labels, self._prices[: self._height]
        paths = self.price(
            prices if self.centre is None else smoothing * self.centre + (1 - smoothing) * prices
        )
        cost = (labels.cost - labels.entries.priced(prices)) * self._varying
        reduced = (
            cost[paths].sum(1)
            - self._prices[self._height + np.searchsorted(self._rows, self.problem.rows_of(paths))]
        )
        gains = reduced < -TOLERANCE
        return self.add(self._cheapest(paths[gains], reduced[gains])) > 0
