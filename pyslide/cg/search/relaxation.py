"""The linear program over all paths, solved by column generation.

The prices of the restricted master make a cost for each label, and the cheapest paths at those costs join it,
until none would lower its value. The prices swing widely, so the pricing uses a point between them and the
prices of the best bound so far (Wentges smoothing).
"""

import time
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pyslide.cg.arrays import Flags, Floats, Integers
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.search.duality import ROUNDING, Dual, least_cost, outside_rows, usable
from pyslide.cg.search.pricing import Pricer
from pyslide.cg.search.restricted import RestrictedMaster

TOLERANCE = 1e-6
_SMOOTHING = 0.8
_BEAM_WIDTH, _PATHS_PER_ROW = 12, 2


class Effort(NamedTuple):
    """When column generation may stop."""

    cutoff: float
    """When no solution can cost less than this."""
    deadline: float
    slack: float = 0.0
    """When it is this near to the optimum."""
    rounds: float = np.inf
    trusts_pricing: bool = False
    """Whether the cutoff may be judged as if the beam search were exact."""


class Relaxation:
    def __init__(self, problem: Decomposition, pricer: Pricer, counts: Integers, paths: Integers) -> None:
        """`counts` says how many paths each row gives: several if it stands for its twins, and they give
        none."""
        self.problem, self.pricer, self.counts = problem, pricer, counts.copy()
        self.master = RestrictedMaster(problem, np.flatnonzero(counts))
        self.settled = paths[:0]
        self.best: Dual | None = None
        """The prices that give the best bound."""
        self.centre: Floats | None = None
        """The prices that give the best estimate."""
        self.estimate = -np.inf
        self._allowed = pricer.network.used_labels(len(problem.labels.row))
        self.settle(self.settled)
        self.master.add(paths[self._allowed[paths].all(1)])

    @property
    def bound(self) -> float:
        return -np.inf if self.best is None else least_cost(self.best.bound)

    @property
    def value(self) -> float:
        return self.master.value + self._offset

    def settle(self, paths: Integers) -> None:
        """Takes the paths for good."""
        problem, labels = self.problem, self.problem.labels
        self.settled = np.concatenate((self.settled, paths))
        self.counts -= np.bincount(problem.rows_of(paths), minlength=len(self.counts))
        taken = labels.uses(self.settled)
        given = labels.entries.times(taken, len(problem.low))
        self._low, self._high = problem.low - given, problem.high - given
        self._offset = problem.offset + float(labels.cost @ taken)
        self.master.set_limits(self._low, self._high, self.counts)
        self.best, self.estimate = None, -np.inf

    def forbid(self, labels: Flags) -> None:
        self._allowed = self._allowed & ~labels & (self.counts[self.problem.labels.row] > 0)
        self.master.allow_only(self._allowed)
        self.pricer = self.pricer.on(self.pricer.network.with_labels(self._allowed))
        self.best, self.estimate = None, -np.inf

    def optimise(self, effort: Effort) -> bool:
        """Says whether it ended with a solution of the linear program that is worth going on from."""
        master, rounds = self.master, 0
        if np.count_nonzero(self.counts[self.pricer.network.rows]) < np.count_nonzero(self.counts):
            return False
        if self.best is None:
            paths, cost = self._price(np.zeros(len(self._low)) if self.centre is None else self.centre)
            master.add(self._cheapest(paths, cost[paths].sum(1)))
        while (
            not self._is_hopeless(effort)
            and time.monotonic() < effort.deadline
            and master.solve(effort.deadline)
        ):
            rounds += 1
            is_feasible = master.shortfall <= TOLERANCE
            if is_feasible and (
                rounds > effort.rounds or self.value - self.estimate <= effort.slack + TOLERANCE
            ):
                break
            if self._generate(_SMOOTHING) or self._generate(_SMOOTHING / 2) or self._generate(0):
                continue
            if is_feasible:
                break
            if self._is_refuted() or not master.raise_penalty():
                return False
        else:
            return False
        return not self._is_hopeless(effort)

    def bound_at(self, prices: Floats) -> float:
        self._price(prices)
        return self.bound

    def _is_hopeless(self, effort: Effort) -> bool:
        return (least_cost(self.estimate) if effort.trusts_pricing else self.bound) >= effort.cutoff

    def _is_refuted(self) -> bool:
        """Prices that give a positive bound when all costs are zero are a Farkas certificate."""
        certificate = self._dual(self.master.prices, with_costs=False)[0]
        if certificate.bound > TOLERANCE * self.master.penalty:
            self.best = replace(certificate, bound=np.inf)
        return self.bound == np.inf

    def _generate(self, smoothing: float) -> bool:
        assert self.centre is not None
        paths, _ = self._price(smoothing * self.centre + (1 - smoothing) * self.master.prices)
        reduced = self.master.reduced_costs(paths)
        gains = reduced < -TOLERANCE
        return self.master.add(self._cheapest(paths[gains], reduced[gains])) > 0

    def _cheapest(self, paths: Integers, cost: Floats) -> Integers:
        """A few of each row."""
        rows = self.problem.rows_of(paths)
        order = np.lexsort((cost, rows))
        rank = np.arange(len(rows)) - np.searchsorted(rows[order], rows[order])
        return np.compress(rank < _PATHS_PER_ROW, paths[order], 0)

    def _price(self, prices: Floats) -> tuple[Integers, Floats]:
        """Cheap paths and the costs of the labels at these prices. Keeps the best bound."""
        dual, paths, cost = self._dual(prices)
        if self.best is None or dual.estimate > self.estimate:
            self.centre, self.estimate = dual.prices, dual.estimate
        if self.best is None or dual.bound > self.best.bound:
            self.best = dual
        return paths, cost

    def _dual(self, prices: Floats, with_costs: bool = True) -> tuple[Dual, Integers, Floats]:
        problem, labels, rows = self.problem, self.problem.labels, self.pricer.network.rows
        prices = usable(prices, self._low, self._high)
        cost = labels.cost * with_costs - labels.entries.priced(prices)
        multipliers, known = self.pricer.multipliers.copy(), np.full(len(self.counts), np.inf)
        if multipliers.size:
            paths = self.master.paths[self.master.allowed]
            np.minimum.at(known, problem.rows_of(paths), cost[paths].sum(1))
        priced = self.pricer.price(cost, labels.row, _BEAM_WIDTH, known[rows])
        rest = outside_rows(prices, self._low, self._high, problem.extras, problem.extras.cost * with_costs)
        rest += self._offset * with_costs
        counts = self.counts[rows]
        bound, estimate = (
            rest + float(counts[counts > 0] @ part[counts > 0]) for part in (priced.bounds, priced.found)
        )
        margin = (
            ROUNDING
            * (np.abs(cost).max(initial=0) + multipliers.max(initial=0))
            * counts.sum()
            * problem.depth
        )
        estimate = estimate if np.isfinite(estimate) else bound
        return Dual(prices, bound - margin, estimate - margin, priced.bounds, multipliers), priced.paths, cost
