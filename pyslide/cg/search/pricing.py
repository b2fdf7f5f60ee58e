"""Finds cheap paths for the rows of a network, and a bound on each row's cheapest.

Without resources one sweep is exact. With them, the sweep charges for each resource by a Lagrange multiplier,
and its distances guide a beam search that keeps the limits.
"""

import time
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pyslide.cg.arrays import Floats, Integers
from pyslide.cg.master.decomposition import Resources
from pyslide.cg.search.beam import Beam
from pyslide.cg.search.network import Network

_WIDEST_BEAM = 20_000
"""For all rows together."""
_MOST_WIDENINGS, _WIDENING = 80, 1.15
_RANDOM_COST = 4


class Priced(NamedTuple):
    paths: Integers
    """Each keeps its row's resources."""
    bounds: Floats
    """For each row of the network: no path costs less."""
    found: Floats
    """For each row: what the best of `paths` costs, or infinity."""


class Pricer:
    def __init__(self, network: Network, resources: Resources, multipliers: Floats | None = None) -> None:
        self.network, self.resources = network, resources
        self.multipliers = np.zeros(resources.limit.shape) if multipliers is None else multipliers
        """By row and resource. They carry over from call to call, and to narrower pricers."""

    def on(self, network: Network) -> "Pricer":
        return Pricer(network, self.resources, self.multipliers.copy())

    def charged(self, cost: Floats, label_row: Integers) -> tuple[Floats, Floats]:
        """Label costs with the resources charged, and what each row of the network gets back for its
        limits."""
        if not self.multipliers.any():
            return cost, np.zeros(len(self.network.rows))
        charges = np.einsum("ij,ij->i", self.resources.amount, self.multipliers[label_row])
        return cost + charges, (self.multipliers * self.resources.limit).sum(1)[self.network.rows]

    def price(self, cost: Floats, label_row: Integers, width: int, known: Floats | None = None) -> Priced:
        """`known` is what a path that the caller has costs, for each row. Only cheaper ones are searched
        for."""
        network, rows = self.network, self.network.rows
        charged, refund = self.charged(cost, label_row)
        to_end = network.to_end(charged)
        paths = network.cheapest_paths(charged, to_end)
        bounds = to_end[0] - refund
        if not self.multipliers.size:
            return Priced(paths, bounds, bounds)
        excess = self.resources.amount[paths].sum(1) - self.resources.limit[rows]
        keeps = (excess <= 0).all(1) & np.isfinite(bounds)
        found = np.where(keeps, cost[paths].sum(1), np.inf)
        found = found if known is None else np.minimum(found, known)
        unsettled = np.flatnonzero(found > bounds + 1e-9)
        better, dropped = self._beam.search(
            charged, to_end, unsettled, bounds[unsettled], found, width, self.multipliers[rows]
        )
        np.minimum.at(found, np.searchsorted(rows, label_row[better[:, 0]]), cost[better].sum(1))
        self._adjust(excess, np.where(np.isfinite(bounds), bounds, 0), found, cost)
        bounds[unsettled] = np.maximum(bounds, np.minimum(found, dropped))[unsettled]
        return Priced(np.concatenate((paths[keeps], better)), bounds, found)

    def some_paths(
        self, label_row: Integers, random: np.random.Generator, deadline: float
    ) -> Integers | None:
        """One path for each row, of any cost. The beam widens for the rows that are hard to satisfy.

        The labels get random costs. With equal ones, any multiplier would send the path to an extreme.
        """
        pricer, width, paths = self.on(self.network), 4.0, []
        cost = _RANDOM_COST * random.random(len(label_row))
        for _ in range(_MOST_WIDENINGS):
            if time.monotonic() > deadline:
                break
            priced = pricer.price(cost, label_row, int(width))
            rows, first = np.unique(label_row[priced.paths[:, 0]], return_index=True)
            paths.append(priced.paths[first])
            missing = np.setdiff1d(pricer.network.rows, rows)
            if not len(missing):
                return np.array(sorted(np.concatenate(paths).tolist()))
            if np.isinf(priced.bounds).any():
                break
            if len(rows):
                pricer = pricer.on(pricer.network.with_labels(np.isin(label_row, missing)))
            width = min(_WIDENING * width, _WIDEST_BEAM / len(missing))
        return None

    def _adjust(self, excess: Integers, bounds: Floats, found: Floats, cost: Floats) -> None:
        """One step of the subgradient method, with Polyak's length.

        Each resource is measured in its own scale. Otherwise minutes would move, and weekends hardly at all.
        """
        multipliers = self.multipliers[self.network.rows]
        slope = np.where((multipliers > 0) | (excess > 0), excess, 0)
        typical = 1 + np.abs(cost).mean()
        gap = np.where(np.isfinite(found), found - bounds, 4 * typical)
        direction = slope / self.resources.scale[self.network.rows]
        step = 0.7 * gap / np.maximum((slope * direction).sum(1), np.finfo(np.float32).tiny)
        self.multipliers[self.network.rows] = np.maximum(multipliers + step[:, None] * direction, 0)

    @cached_property
    def _beam(self) -> Beam:
        return Beam(self.network, self.resources)
