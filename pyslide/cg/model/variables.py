"""Integer variables. Most are views: a function of one other variable, its root, kept as a list of values."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache
from itertools import compress

from pyslide.cg.outcomes import Infeasible

Values = tuple[int, ...]

UNBOUNDED = 10**30
MOST_LISTED = 600
"""A root with more values than this is known only by its bounds, and has no views."""


def is_finite(bound: int) -> bool:
    """Also false for a bound that was worked out from an unbounded one."""
    return abs(bound) < 10**24


@cache
def _interval(low: int, high: int) -> Values:
    return tuple(range(low, high + 1))


@cache
def _extremes(values: Values) -> tuple[int, int]:
    return min(values), max(values)


class Variables:
    """A variable is a number, which indexes these lists."""

    def __init__(self) -> None:
        self.low: list[int] = []
        self.high: list[int] = []
        self.root: list[int] = []
        self.values: list[Values] = []
        """A root's values in rising order, or a view's value for each of those. Empty if not listed."""
        self.changes = 0
        self._views: dict[int, list[int]] = {}
        self._made: dict[tuple[int, Values], int] = {}
        self._constants: dict[int, int] = {}

    def new(self, low: int, high: int) -> int:
        if low > high:
            raise Infeasible
        self.low.append(low)
        self.high.append(high)
        self.root.append(len(self.root))
        self.values.append(_interval(low, high) if high - low < MOST_LISTED else ())
        return self.root[-1]

    def listed(self, values: Sequence[int]) -> int:
        """A new root with these values, which rise."""
        variable = self.new(0, 0)
        self._set(variable, tuple(values))
        return variable

    def constant(self, value: int) -> int:
        if value not in self._constants:
            self._constants[value] = self.new(value, value)
        return self._constants[value]

    def view(self, root: int, values: Values) -> int:
        known = self._made.get((root, values))
        if known is None or self.root[known] != root or self.values[known] != values:
            known = self._made[root, values] = self.listed(values)
            self.root[known] = root
            self._views.setdefault(root, []).append(known)
        return known

    def indicator(self, variable: int, value: int) -> int:
        """The view that is 1 where a listed variable has this value, and 0 elsewhere."""
        return self.view(self.root[variable], _matches(self.values[variable], value))

    def is_fixed(self, variable: int) -> bool:
        return self.low[variable] == self.high[variable]

    def is_bounded(self, variable: int) -> bool:
        return is_finite(self.low[variable]) and is_finite(self.high[variable])

    def has_holes(self, root: int) -> bool:
        return 0 < len(self.values[root]) <= self.high[root] - self.low[root]

    def contains(self, root: int, value: int) -> bool:
        return self.low[root] <= value <= self.high[root] and (
            not self.has_holes(root) or value in self.values[root]
        )

    def roots(self, variables: Sequence[int]) -> list[int]:
        """Those that the variables depend on, each once."""
        return list(dict.fromkeys(self.root[v] for v in variables if self.low[v] != self.high[v]))

    def value_at(self, variable: int, root_value: int) -> int:
        root = self.root[variable]
        if root == variable:
            return root_value
        return self.values[variable][bisect_left(self.values[root], root_value)]

    def tighten(self, variable: int, low: int, high: int) -> None:
        low = max(low, self.low[variable]) if is_finite(low) else self.low[variable]
        high = min(high, self.high[variable]) if is_finite(high) else self.high[variable]
        if (low, high) == (self.low[variable], self.high[variable]):
            return
        if low > high:
            raise Infeasible
        if self.values[variable]:
            self.restrict(variable, lambda value: low <= value <= high)
        elif high - low < MOST_LISTED:
            self._set(variable, _interval(low, high))
        else:
            self.low[variable], self.high[variable] = low, high
        self.changes += 1

    def restrict(self, variable: int, allowed: Callable[[int], bool]) -> None:
        self.keep(self.root[variable], [allowed(value) for value in self.values[variable]])

    def keep(self, root: int, kept: Sequence[bool]) -> None:
        """Removes the values of a listed root that are not marked."""
        if all(kept):
            return
        marks = tuple(kept)
        for variable in (root, *self._views.get(root, ())):
            self._set(variable, _marked(self.values[variable], marks))
        self.changes += 1

    def make_view(self, variable: int, root: int, values: Sequence[int | None]) -> None:
        """Makes one root a view of another. None marks a value of `root` at which it has no value."""
        kept = [value is not None and self.contains(variable, value) for value in values]
        self.keep(root, kept)
        taken = tuple(value for value, keep in zip(values, kept, strict=True) if keep and value is not None)
        moved = self._views.pop(variable, [])
        for view in moved:
            self._set(view, tuple(self.value_at(view, value) for value in taken))
        self._set(variable, taken)
        for view in (variable, *moved):
            self.root[view] = root
        self._views.setdefault(root, []).extend((variable, *moved))
        self.changes += 1

    def _set(self, variable: int, values: Values) -> None:
        if not values:
            raise Infeasible
        self.values[variable] = values
        self.low[variable], self.high[variable] = _extremes(values)


@cache
def _marked(values: Values, marks: tuple[bool, ...]) -> Values:
    return tuple(compress(values, marks))


@cache
def _matches(values: Values, wanted: int) -> Values:
    return tuple(int(value == wanted) for value in values)
