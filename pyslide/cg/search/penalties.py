"""What each constraint of the master costs, as a function of the amount that the rows give it.

The extra variables that appear in one constraint alone make that function convex and piecewise linear. Beyond
their range it rises steeply, in place of being forbidden.
"""

import numpy as np

from pyslide.cg.arrays import Floats
from pyslide.cg.master.decomposition import Decomposition

_FAR = 1e7


class Penalties:
    """The pieces of each function are in a column, in the order of their slopes."""

    def __init__(self, problem: Decomposition, steepness: Floats) -> None:
        extras, height = problem.extras, len(problem.low)
        entries = extras.entries
        self.private = np.flatnonzero(np.diff(entries.starts) == 1)
        row, self._weight = (
            entries.row[entries.starts[self.private]],
            entries.value[entries.starts[self.private]],
        )
        ends = np.clip([extras.low[self.private], extras.high[self.private]], -_FAR, _FAR)
        # Each variable starts at the end that leaves the rows least to give.
        self._start = np.where(self._weight > 0, ends[1], ends[0])
        low, high = np.clip([problem.low, problem.high], -_FAR, _FAR)
        self.least = low - np.bincount(row, self._weight * self._start, height)
        self._base = float(extras.cost[self.private] @ self._start)
        # The room between the two limits is one more piece, which is free.
        rows = np.concatenate((row, np.arange(height)))
        slopes = np.concatenate((-extras.cost[self.private] / self._weight, np.zeros(height)))
        lengths = np.concatenate((np.abs(self._weight) * (ends[1] - ends[0]), high - low))
        order = np.lexsort((slopes, rows))
        rank = np.empty_like(order)
        rank[order] = np.arange(len(order)) - np.searchsorted(rows[order], rows[order])
        self._slope, self._length = np.zeros((2, rank.max(initial=0) + 1, height))
        self._slope[rank, rows], self._length[rank, rows] = slopes, lengths
        self._from = self.least + np.cumsum(self._length, 0) - self._length
        self._place = rank[: len(row)], row
        self.greatest, self._steepness = self.least + self._length.sum(0), steepness

    def cost(self, amount: Floats) -> float:
        inside = (self._slope * np.clip(amount - self._from, 0, self._length)).sum()
        return self._base + float(inside + self._steepness @ self.violation(amount))

    def violation(self, amount: Floats) -> Floats:
        return np.abs(amount - np.clip(amount, self.least, self.greatest))

    def private_values(self, amount: Floats) -> Floats:
        filled: Floats = np.clip(amount - self._from, 0, self._length)[self._place] / self._weight
        return np.asarray(self._start - filled)

    def marginal_prices(self, amount: Floats, prices: Floats, stiffness: Floats) -> Floats:
        """What one more unit is worth: the given price, less `stiffness` for each unit past the amount that
        this price calls for, but never beyond the true slopes."""
        reach = amount - self._from - (prices + self._slope) / stiffness
        called_for = self.least + np.minimum(np.maximum(reach, 0), self._length).sum(-2).reshape(amount.shape)
        marginal = prices - stiffness * (amount - called_for)
        return np.asarray(np.minimum(np.maximum(marginal, -self._steepness), self._steepness))
