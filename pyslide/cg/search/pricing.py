"""Finds cheap paths for the rows of a network, and a bound on each row's cheapest.

Without resources one sweep is exact. With them, the sweep charges for each resource by a Lagrange multiplier,
and its distances guide a beam search that keeps the limits. A partial path that drops out of the beam still
bounds what it could have become, so the bound stays valid, and it is exact if none drops out.
"""

import time
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pyslide.cg.arrays import Flags, Floats, Integers, spread, starts_of
from pyslide.cg.master.decomposition import Resources
from pyslide.cg.search.network import Network

_WIDEST_BEAM = 20_000
"""For all rows together."""
_MOST_WIDENINGS = 30
_WORD = 62
_MIXER = np.int64(0x2545F4914F6CDD1D)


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
        better, dropped = self._beam(charged, to_end, unsettled, bounds[unsettled], found, width)
        np.minimum.at(found, np.searchsorted(rows, label_row[better[:, 0]]), cost[better].sum(1))
        self._adjust(excess, np.where(np.isfinite(bounds), bounds, 0), found, cost)
        bounds[unsettled] = np.maximum(bounds, np.minimum(found, dropped))[unsettled]
        return Priced(np.concatenate((paths[keeps], better)), bounds, found)

    def some_paths(
        self, label_row: Integers, random: np.random.Generator, deadline: float
    ) -> Integers | None:
        """One path for each row, of any cost. The beam widens for the rows that are hard to satisfy."""
        pricer, width, paths = self.on(self.network), 4.0, []
        for _ in range(_MOST_WIDENINGS):
            if time.monotonic() > deadline:
                break
            priced = pricer.price(0.01 * random.random(len(label_row)), label_row, int(width))
            rows, first = np.unique(label_row[priced.paths[:, 0]], return_index=True)
            paths.append(priced.paths[first])
            missing = np.setdiff1d(pricer.network.rows, rows)
            if not len(missing):
                return np.array(sorted(np.concatenate(paths).tolist()))
            if np.isinf(priced.bounds).any():
                break
            if len(rows):
                pricer = pricer.on(pricer.network.with_labels(np.isin(label_row, missing)))
            width = min(1.5 * width, _WIDEST_BEAM / len(missing))
        return None

    def _adjust(self, excess: Integers, bounds: Floats, found: Floats, cost: Floats) -> None:
        """One step of the subgradient method, with Polyak's length."""
        multipliers = self.multipliers[self.network.rows]
        slope = np.where((multipliers > 0) | (excess > 0), excess, 0)
        typical = 1 + np.abs(cost[np.isfinite(cost)]).mean()
        gap = np.where(np.isfinite(found), found - bounds, 4 * typical)
        step = 0.7 * gap / np.maximum((slope**2).sum(1), 1)
        self.multipliers[self.network.rows] = np.maximum(multipliers + step[:, None] * slope, 0)

    @cached_property
    def _packed(self) -> "_Packed":
        return _Packed(self.network, self.resources)

    def _beam(
        self, cost: Floats, to_end: list[Floats], row: Integers, estimate: Floats, known: Floats, width: int
    ) -> tuple[Integers, Floats]:
        """Paths that may beat the known ones, and for each row the least estimate of a path that was
        dropped."""
        network, packed = self.network, self._packed
        dropped = np.full(len(network.rows), np.inf)
        node, used = row, np.zeros((len(row), packed.words), np.int64)
        trail = []
        for t, starts in enumerate(network.starts):
            parent, edge = spread(starts, node)
            label, target = network.label[t].take(edge), network.target[t].take(edge)
            estimate = (
                (estimate - to_end[t].take(node)).take(parent) + cost.take(label) + to_end[t + 1].take(target)
            )
            used = used.take(parent, 0) + packed.amount.take(label, 0)
            row = row.take(parent)
            order = np.flatnonzero(packed.fits(t + 1, target, used) & (estimate < known.take(row)))
            order = order.take(_by_row_and_estimate(row.take(order), estimate.take(order)))
            order = order[_first_of_each_state(target.take(order), used.take(order, 0))]
            sizes = np.bincount(row.take(order), minlength=len(dropped))
            rank = np.arange(len(order)) - np.repeat(starts_of(sizes)[:-1], sizes)
            np.minimum.at(dropped, row.take(order[rank >= width]), estimate.take(order[rank >= width]))
            order = order[rank < width]
            node, used, row, estimate = (
                target.take(order),
                used.take(order, 0),
                row.take(order),
                estimate.take(order),
            )
            trail.append((parent.take(order), label.take(order)))
        paths = np.empty((len(node), len(trail)), np.int64)
        place = np.arange(len(node))
        for t, (parent, label) in reversed(list(enumerate(trail))):
            paths[:, t], place = label.take(place), parent.take(place)
        return paths, dropped


def _by_row_and_estimate(row: Integers, estimate: Floats) -> Integers:
    """Rounding may swap estimates that are nearly equal. That costs far less than a bound's safety margin."""
    if not len(row):
        return row
    return np.argsort(row * (2 * np.ptp(estimate) + 1) + (estimate - estimate.min()))


def _first_of_each_state(node: Integers, used: Integers) -> Flags:
    """Misses a repeat when two states share a slot of the hash table, which only wastes a place in the
    beam."""
    key = node
    for word in used.T:
        key = key * _MIXER + word
    bits = (4 * len(node)).bit_length()
    slot = (key * _MIXER >> (63 - bits)) & ((1 << bits) - 1)
    place = np.arange(len(node))
    first = np.full(1 << bits, len(node))
    np.minimum.at(first, slot, place)
    first = first.take(slot)
    differs: Flags = (node.take(first) != node) | (used.take(first, 0) != used).any(1)
    return np.asarray(differs | (first == place))


class _Packed:
    """All of a path's resources as fields of a few integers, so that one subtraction checks every limit.

    Each field has a guard bit above it, which a subtraction clears just when the field would go below zero.
    """

    def __init__(self, network: Network, resources: Resources) -> None:
        places, word, shift = [], 0, 0
        for largest in (resources.limit.max(0) + resources.amount.max(0) + 1).tolist():
            if shift + largest.bit_length() >= _WORD:
                word, shift = word + 1, 0
            places.append((word, shift, 1 << largest.bit_length()))
            shift += largest.bit_length() + 1
        self.words = word + 1
        self.amount = np.zeros((len(resources.amount), self.words), np.int64)
        self.guards = np.zeros(self.words, np.int64)
        self.room = [np.zeros((nodes, self.words), np.int64) for nodes in network.nodes]
        row = [network.rows]
        for source, target, nodes in zip(network.source, network.target, network.nodes[1:], strict=True):
            row.append(np.empty(nodes, np.int64))
            row[-1][target] = row[-2].take(source)
        for amount, limit, (word, shift, guard) in zip(
            resources.amount.T, resources.limit.T, places, strict=True
        ):
            self.amount[:, word] += amount << shift
            self.guards[word] += guard << shift
            for t, needed in enumerate(network.to_end(amount.astype(np.float64))):
                room = np.maximum(limit.take(row[t]) - needed.astype(np.int64), -1)
                self.room[t][:, word] += (guard + room) << shift

    def fits(self, t: int, node: Integers, used: Integers) -> Flags:
        """Whether each resource alone leaves a way on from the node."""
        return np.asarray(((self.room[t].take(node, 0) - used) & self.guards == self.guards).all(1))
