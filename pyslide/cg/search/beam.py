"""A beam search for cheap paths that keep their rows' resources.

It extends a few partial paths of each row, a layer at a time. One that drops out of the beam still bounds
what it could have become, so the bound stays valid, and it is exact if none drops out.
"""

from typing import NamedTuple

import numpy as np

from pyslide.cg.arrays import Flags, Floats, Integers, spread, starts_of
from pyslide.cg.master.decomposition import Resources
from pyslide.cg.search.network import Network

_WORD = 62
_MIXER = np.int64(0x2545F4914F6CDD1D)
# In rows of so many layers, a beam that goes by cost alone meets its limits too late to keep them.
_LONG_ROW = 120
# A label's worth of excess is charged this share of a label's cost, and more towards the end of the row.
_EXCESS_SHARE, _STEEPEST_RISE = 0.3, 8
_SPARE_SHARE = 0.3


class _Steering(NamedTuple):
    """Ranks a partial path also by how far its cheapest completion would be from the limits."""

    ahead: list[Integers]
    """By layer and node, the packed resources of that completion."""
    excess_prices: Floats
    """By resource."""
    spare_prices: Floats
    """By row and resource."""


class Beam:
    def __init__(self, network: Network, resources: Resources) -> None:
        self._network, self._limit = network, resources.limit[network.rows]
        self._largest_amount = resources.amount.max(0)
        self._is_steered = len(network.source) >= _LONG_ROW
        overrun = self._largest_amount * (len(network.source) if self._is_steered else 1)
        self._packed = _Packed(network, resources, resources.limit.max(0) + overrun + 1)

    def _steering(self, cost: Floats, to_end: list[Floats], multipliers: Floats) -> _Steering:
        network, packed = self._network, self._packed
        ahead = [np.zeros((len(network.rows), packed.words), np.int64)]
        for t in reversed(range(len(network.source))):
            source, target, label = network.source[t], network.target[t], network.label[t]
            cheapest = np.flatnonzero(to_end[t + 1].take(target) + cost.take(label) == to_end[t].take(source))
            edge = np.zeros(network.nodes[t], np.int64)
            edge[source.take(cheapest)] = cheapest
            ahead.append(ahead[-1].take(target.take(edge), 0) + packed.amount.take(label.take(edge), 0))
        typical = np.abs(cost.take(network.label[len(network.label) // 2])).mean()
        excess_prices = _EXCESS_SHARE * typical / np.maximum(self._largest_amount, 1)
        return _Steering(ahead[::-1], excess_prices, _SPARE_SHARE * multipliers)

    def search(
        self,
        cost: Floats,
        to_end: list[Floats],
        row: Integers,
        estimate: Floats,
        known: Floats,
        width: int,
        multipliers: Floats,
    ) -> tuple[Integers, Floats]:
        """Paths of these rows that may beat the known ones, and for each row of the network the least
        estimate of a path that was dropped."""
        network, packed = self._network, self._packed
        steering = self._steering(cost, to_end, multipliers) if self._is_steered and len(row) else None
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
            score = estimate.take(order)
            if steering is not None:
                score += self._charge(steering, t, row.take(order), target.take(order), used.take(order, 0))
            order = order.take(_by_row_and_score(row.take(order), score))
            order = order[_first_of_each_state(target.take(order), used.take(order, 0))]
            sizes = np.bincount(row.take(order), minlength=len(dropped))
            rank = np.arange(len(order)) - np.repeat(starts_of(sizes)[:-1], sizes)
            np.minimum.at(dropped, row.take(order[rank >= width]), estimate.take(order[rank >= width]))
            order = order[rank < width]
            node, used = target.take(order), used.take(order, 0)
            row, estimate = row.take(order), estimate.take(order)
            trail.append((parent.take(order), label.take(order)))
        paths = np.empty((len(node), len(trail)), np.int64)
        place = np.arange(len(node))
        for t, (parent, label) in reversed(list(enumerate(trail))):
            paths[:, t], place = label.take(place), parent.take(place)
        return paths, dropped

    def _charge(self, steering: _Steering, t: int, row: Integers, node: Integers, used: Integers) -> Floats:
        """It is the same for paths in one state, so the cheapest of them still comes first."""
        depth = len(self._network.source)
        excess = self._packed.unpacked(used + steering.ahead[t + 1].take(node, 0)) - self._limit.take(row, 0)
        over = np.maximum(excess, 0) @ steering.excess_prices * min(_STEEPEST_RISE, depth / (depth - t))
        return np.asarray(over + (np.maximum(-excess, 0) * steering.spare_prices.take(row, 0)).sum(1))


def _by_row_and_score(row: Integers, score: Floats) -> Integers:
    """Rounding may swap scores that are nearly equal. That costs far less than a bound's safety margin."""
    if not len(row):
        return row
    return np.argsort(row * (2 * np.ptp(score) + 1) + (score - score.min()))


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

    def __init__(self, network: Network, resources: Resources, capacities: Integers) -> None:
        places, word, shift = [], 0, 0
        for largest in capacities.tolist():
            if shift + largest.bit_length() >= _WORD:
                word, shift = word + 1, 0
            places.append((word, shift, 1 << largest.bit_length()))
            shift += largest.bit_length() + 1
        self.words = word + 1
        self._places = np.array(places).T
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

    def unpacked(self, used: Integers) -> Integers:
        word, shift, guard = self._places
        return np.asarray((used[:, word] >> shift) & (guard - 1))
