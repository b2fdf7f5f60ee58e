"""The Lagrangian bound: what any prices on the master's constraints prove about every solution."""

import math
from dataclasses import dataclass

import numpy as np

from pyslide.cg.arrays import Floats
from pyslide.cg.master.decomposition import Extras

# Far more than rounding can change a sum of doubles, as a share of the size of its terms.
ROUNDING = 1e-10
# An unbounded variable is taken to lie within this, as other solvers take it.
_LARGEST_VALUE = 2.0**31


@dataclass(frozen=True)
class Dual:
    prices: Floats
    bound: float
    """No solution costs less. It allows for rounding."""
    estimate: float
    """The same, if the paths that the pricing found are the cheapest."""
    row_bounds: Floats
    multipliers: Floats


def usable(prices: Floats, low: Floats, high: Floats) -> Floats:
    """A price may lean only on a finite limit. Shrinking it keeps rounding from making a free variable
    pay."""
    return np.where(np.isfinite(np.where(prices > 0, low, high)), prices * (1 - 1e-11), 0)


def outside_rows(prices: Floats, low: Floats, high: Floats, extras: Extras, cost: Floats) -> float:
    """The part of the bound that the limits and the extra variables give, less a margin for rounding."""
    limits = prices * np.where(prices > 0, low, np.where(prices < 0, high, 0))
    reduced = cost - extras.entries.priced(prices)
    best = np.nan_to_num(
        np.where(reduced > 0, extras.low, extras.high), posinf=_LARGEST_VALUE, neginf=-_LARGEST_VALUE
    )
    terms = np.concatenate((limits, reduced * best))
    return float(terms.sum() - ROUNDING * np.abs(terms).sum())


def least_cost(bound: float) -> float:
    """Costs are whole, so a bound rounds up."""
    return math.ceil(bound - 1e-6) if math.isfinite(bound) else bound
