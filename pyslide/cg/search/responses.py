"""A search with no linear program, for masters that are too large to solve often.

Every row always has one path. In turn, each takes the path that is cheapest given the others, under an
augmented Lagrangian: a price on each constraint, and a quadratic charge for missing its amount. After each
pass the prices move towards what is missing (the method is known as ADMM). The charge starts soft, so that
rows move freely and the prices settle, and it stiffens until the rows see nearly the true costs.
"""

import time

import numpy as np

from pyslide.cg.arrays import Floats, Integers, classes, spread
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.search.board import Board
from pyslide.cg.search.completion import completed
from pyslide.cg.search.penalties import Penalties
from pyslide.cg.search.pricing import Pricer

# Rows that are priced together cannot see each other's moves, so with fewer groups they overshoot.
_LEAST_GROUPS = 4
# In one layer of a group. With fewer, the time goes to calling NumPy.
_EDGES_PER_LAYER = 14_000
# The stiffness rises from a multiple of a small cost to a share of the largest.
_SOFTEST, _STIFFEST = 2, 0.3
_PRICE_STEP = 0.2
_NOISE = 0.5
_BEAM_WIDTH = 6


class _Group:
    """Rows that are priced in one sweep, and their entries in the master."""

    def __init__(self, problem: Decomposition, pricer: Pricer, rows: Integers) -> None:
        labels, entries = problem.labels, problem.labels.entries
        own = np.isin(labels.row, rows)
        self.pricer = pricer.on(pricer.network.with_labels(own))
        self.rows, self.labels = self.pricer.network.rows, np.flatnonzero(own)
        chosen = own[entries.column]
        self.constraint, self.label, self.weight = (
            entries.row[chosen],
            entries.column[chosen],
            entries.value[chosen],
        )
        self.meeting = classes([labels.cell[self.label], self.constraint], len(self.label))[1]
        """A number for the pair of cell and constraint."""


class Responses:
    def __init__(
        self, problem: Decomposition, pricer: Pricer, paths: Integers, random: np.random.Generator
    ) -> None:
        self.problem, self.random, self.paths = problem, random, paths.copy()
        labels, extras, height = problem.labels, problem.extras, len(problem.low)
        count = min(len(paths), max(_LEAST_GROUPS, pricer.network.edges // problem.depth // _EDGES_PER_LAYER))
        self._groups = [
            _Group(problem, pricer, rows) for rows in np.array_split(random.permutation(len(paths)), count)
        ]
        self._unit = np.ones(height)
        np.maximum.at(self._unit, labels.entries.row, np.abs(labels.entries.value))
        costs = np.abs(np.concatenate((labels.cost, extras.cost)))
        self._small = float(np.percentile(costs[costs > 0], 10)) if costs.any() else 1.0
        self._large = max(1.0, float(costs.max()))
        self._penalties = Penalties(problem, 10 * self._large / np.sqrt(self._unit))
        self._shared = np.diff(extras.entries.starts) != 1
        self._extras = np.clip(0, extras.low, extras.high) * self._shared
        self._given = self._amounts(paths)
        self._amount = self._given.sum(0) + extras.entries.times(self._extras, height)
        self.prices = np.zeros(height)

    def anneal(self, passes: int, seconds: float, board: Board) -> Solution | None:
        """Stiffens the charge over so many passes, or faster if time is short. Gives the best solution on the
        way."""
        start, lowest, done = time.monotonic(), np.inf, 0
        soft, stiff = _SOFTEST * self._small, max(_STIFFEST * self._large, 4 * self._small)
        unreported, best, next_report = None, None, start
        while (
            progress := max(done / passes, (time.monotonic() - start) / max(seconds, 1e-3))
        ) < 1 and not board.is_closed:
            stiffness = soft * (stiff / soft) ** progress / self._unit**2
            for group in self._groups:
                self._respond(group, stiffness)
                if (cost := self._cost()) < lowest:
                    lowest, unreported = cost, self.paths.copy()
            self._move_shared_extras(stiffness)
            wanted = self._penalties.marginal_prices(self._amount, self.prices, stiffness)
            self.prices += _PRICE_STEP * (wanted - self.prices)
            done += 1
            if unreported is not None and (now := time.monotonic()) >= next_report:
                board.offer(best := self._solution(unreported) or best)
                unreported, next_report = None, now + 10 * (time.monotonic() - now)
        if unreported is not None:
            board.offer(best := self._solution(unreported) or best)
        return best

    def _cost(self) -> float:
        problem = self.problem
        own = problem.labels.cost[self.paths].sum() + problem.extras.cost @ self._extras
        return problem.offset + float(own) + self._penalties.cost(self._amount)

    def _solution(self, paths: Integers) -> Solution | None:
        if self._shared.any():
            return completed(self.problem, paths, None, time.monotonic() + 1)
        amount = self._amounts(paths).sum(0)
        if self._penalties.violation(amount).any():
            return None
        return completed(self.problem, paths, self._penalties.private_values(amount), time.monotonic() + 1)

    def _amounts(self, paths: Integers) -> Floats:
        """What each path gives to each constraint."""
        entries, height = self.problem.labels.entries, len(self.problem.low)
        owner, entry = spread(entries.starts, paths.ravel())
        places = owner // paths.shape[1] * height + entries.row[entry]
        amounts = np.bincount(places, entries.value[entry], len(paths) * height)
        return amounts.astype(np.float64).reshape(len(paths), height)

    def _label_costs(self, group: _Group, stiffness: Floats) -> Floats:
        """A label that the cell has is priced at the last unit of its constraint, and another at the next."""
        labels, price = self.problem.labels, self._penalties.marginal_prices
        last, following = (
            price(self._amount + side * self._unit, self.prices, stiffness) for side in (-0.5, 0.5)
        )
        taken = np.zeros(len(labels.row), bool)
        taken[self.paths[group.rows]] = True
        held = np.zeros(len(group.label), bool)
        held[group.meeting[taken[group.label]]] = True
        prices = np.where(
            held[group.meeting] == (group.weight > 0), last[group.constraint], following[group.constraint]
        )
        cost = labels.cost - np.bincount(group.label, group.weight * prices, len(labels.row))
        cost[group.labels] += _NOISE * self._small * self.random.random(len(group.labels))
        return cost

    def _respond(self, group: _Group, stiffness: Floats) -> None:
        """The rows are priced together, but each is moved only if that still pays after those before it."""
        labels, cost = self.problem.labels, self._label_costs(group, stiffness)
        current = cost[self.paths[group.rows]].sum(1)
        offers = group.pricer.price(cost, labels.row, _BEAM_WIDTH, current).paths
        offers = offers[(offers != self.paths[self.problem.rows_of(offers)]).any(1)]
        rows, amounts, own = self.problem.rows_of(offers), self._amounts(offers), labels.cost[offers].sum(1)
        for row in self.random.permutation(np.unique(rows)):
            own_offers = np.flatnonzero(rows == row)
            change = amounts[own_offers] - self._given[row]
            prices = self._penalties.marginal_prices(
                self._amount + change[:, None] / 2, self.prices, stiffness
            )
            losses = own[own_offers] - (change * prices[:, 0]).sum(1)
            best = losses.argmin()
            if losses[best] <= labels.cost[self.paths[row]].sum() + 1e-9:
                self._amount += change[best]
                self._given[row], self.paths[row] = amounts[own_offers[best]], offers[own_offers[best]]

    def _move_shared_extras(self, stiffness: Floats) -> None:
        """A few damped Newton steps for the extra variables that join constraints, as if they were
        continuous."""
        extras, entries = self.problem.extras, self.problem.extras.entries
        if not self._shared.any():
            return
        crowd = np.bincount(entries.row, self._shared[entries.column], len(stiffness))
        curvature = np.bincount(
            entries.column, (stiffness * crowd)[entries.row] * entries.value**2, entries.width
        )
        for _ in range(5):
            slope = extras.cost - entries.priced(
                self._penalties.marginal_prices(self._amount, self.prices, stiffness)
            )
            moved = (
                np.clip(self._extras - slope / np.maximum(curvature, 1e-9), extras.low, extras.high)
                * self._shared
            )
            self._amount += entries.times(moved - self._extras, len(stiffness))
            self._extras = moved
