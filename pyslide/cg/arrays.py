"""Names for NumPy's array types, and operations on arrays that several parts need."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
FAR = 2**60
"""Stands for infinity among Integers, with room to add to it."""


def starts_of(sizes: Integers) -> Integers:
    """Where each piece starts when they are laid end to end, and then where the last ends."""
    return np.concatenate(([0], np.cumsum(sizes)), dtype=np.int64)


def spread(starts: Integers, chosen: Integers) -> tuple[Integers, Integers]:
    """For every entry of the chosen pieces: its piece's place in `chosen`, and its own index."""
    first = starts[chosen]
    sizes = starts[chosen + 1] - first
    owner = np.repeat(np.arange(len(chosen)), sizes)
    return owner, np.arange(len(owner)) + (first - np.cumsum(sizes) + sizes)[owner]


def classes(columns: Sequence[Integers], size: int) -> tuple[Integers, Integers]:
    """Numbers the distinct rows that the columns form. Gives one row of each class, and each row's class."""
    key, radix = np.zeros(size, np.int64), 1
    for column in columns if size else ():
        low = int(column.min())
        width = int(column.max()) - low + 1
        if width > 2**30:
            column, low, width = np.unique(column, return_inverse=True)[1], 0, size
        if radix * width > 2**62:
            key, radix = np.unique(key, return_inverse=True)[1], size
        if width > 1:
            key, radix = key * width + (column - low), radix * width
    if radix > 8 * size + 1024:
        key = np.unique(key, return_inverse=True)[1]
        radix = size
    example = np.full(radix, -1)
    example[key] = np.arange(size)
    used = example >= 0
    return example[used], (np.cumsum(used) - 1)[key]


@dataclass(frozen=True)
class Columns:
    """A sparse matrix, by columns."""

    starts: Integers
    row: Integers
    column: Integers
    value: Floats

    @staticmethod
    def of(row: Integers, column: Integers, value: Floats, width: int) -> "Columns":
        """Entries at the same place are added up."""
        example, place = classes([column, row], len(row))
        total = np.bincount(place, value, len(example)).astype(np.float64)
        kept = example[total != 0]
        starts = starts_of(np.bincount(column[kept], minlength=width))
        return Columns(starts, row[kept], column[kept], total[total != 0])

    @property
    def width(self) -> int:
        return len(self.starts) - 1

    def priced(self, prices: Floats) -> Floats:
        """The product of the prices and the matrix."""
        return np.bincount(self.column, prices[self.row] * self.value, self.width).astype(np.float64)

    def times(self, amounts: Floats, height: int) -> Floats:
        return np.bincount(self.row, amounts[self.column] * self.value, height).astype(np.float64)
