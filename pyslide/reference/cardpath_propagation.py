"""Internal. The polynomial algorithm for arc consistency on cardpath, for any bounded arity.

It says what must be pruned on sequences that are too long for brute force.
"""

import itertools
from collections import defaultdict
from collections.abc import Collection, Sequence

Window = tuple[int, ...]


def propagate(
    counts: Collection[int], domains: Sequence[Collection[int]], k: int, table: Collection[Window]
) -> tuple[set[int], list[set[int]]]:
    """The supported values of the count and of each entry. There are at least k entries."""
    before = _reachable_counts(domains, k, table)
    mirrored = _reachable_counts(domains[::-1], k, {row[::-1] for row in table})[::-1]
    supported_counts: set[int] = set()
    supported: list[set[int]] = [set() for _ in domains]
    for start in range(len(domains) - k + 1):
        for window in itertools.product(*domains[start : start + k]):
            earlier, later = before[start][window[:-1]], mirrored[start + 1][window[:0:-1]]
            totals = {p + q + (window in table) for p in earlier for q in later}.intersection(counts)
            supported_counts |= totals
            for offset, value in enumerate(window if totals else ()):
                supported[start + offset].add(value)
    return supported_counts, supported


def _reachable_counts(
    domains: Sequence[Collection[int]], k: int, table: Collection[Window]
) -> list[dict[Window, set[int]]]:
    """For each start and each k - 1 values from there, how many earlier windows can hold."""
    layers = [{values: {0} for values in itertools.product(*domains[: k - 1])}]
    for domain in domains[k - 1 :]:
        layer: dict[Window, set[int]] = defaultdict(set)
        for values, counts in layers[-1].items():
            for value in domain:
                window = (*values, value)
                layer[window[1:]] |= {count + (window in table) for count in counts}
        layers.append(layer)
    return layers
