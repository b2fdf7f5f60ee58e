"""Checkers: runs, groups and stretches."""

from itertools import pairwise

from pyslide.reference.catalog.common import (
    Ints,
    Parts,
    Rows,
    are_bits,
    part_of,
    runs_of,
    true_runs,
    windows_of,
)


def group_measures(x: Ints, values: Ints) -> list[int]:
    groups, gaps = true_runs(a in values for a in x), true_runs(a not in values for a in x)
    sizes = [pick(runs, default=0) for runs in (groups, gaps) for pick in (min, max)]
    return [len(groups), *sizes, sum(groups)]


def long_group_measures(x: Ints, values: Ints) -> list[int]:
    runs = true_runs(a in values for a in x)
    groups = [size for size in runs if size > 1]
    return [len(groups), min(groups, default=0), max(groups, default=0), sum(runs)]


def group(
    ngroup: int, min_size: int, max_size: int, min_dist: int, max_dist: int, nval: int, x: Ints, values: Ints
) -> bool:
    return [ngroup, min_size, max_size, min_dist, max_dist, nval] == group_measures(x, values)


def group_skip_isolated_item(
    ngroup: int, min_size: int, max_size: int, nval: int, x: Ints, values: Ints
) -> bool:
    return [ngroup, min_size, max_size, nval] == long_group_measures(x, values)


def length_first_sequence(n: int, x: Ints) -> bool:
    return n == (runs_of(x)[0][1] if x else 0)


def length_last_sequence(n: int, x: Ints) -> bool:
    return n == (runs_of(x)[-1][1] if x else 0)


def global_contiguity(x: Ints) -> bool:
    return are_bits(x) and len(true_runs(a == 1 for a in x)) <= 1


def multi_global_contiguity(x: Ints) -> bool:
    started = [value for value, _ in runs_of(x) if value != 0]
    return all(value > 0 and started.count(value) == 1 for value in started)


def consecutive_groups_of_ones(sizes: Ints, x: Ints) -> bool:
    return are_bits(x) and true_runs(a == 1 for a in x) == list(sizes)


def stretch_path_partition(x: Ints, p: Parts, lmin: Ints, lmax: Ints) -> bool:
    return all(k is None or lmin[k] <= size <= lmax[k] for k, size in runs_of(part_of(a, p) for a in x))


def stretch_path(x: Ints, val: Ints, lmin: Ints, lmax: Ints) -> bool:
    return all(lmin[val.index(a)] <= size <= lmax[val.index(a)] for a, size in runs_of(x) if a in val)


def stretch_circuit(x: Ints, val: Ints, lmin: Ints, lmax: Ints) -> bool:
    cut = next((k for k in range(len(x)) if x[k - 1] != x[k]), 0)
    return stretch_path([*x[cut:], *x[:cut]], val, lmin, lmax)


def pattern(x: Ints, table: Rows) -> bool:
    known = all(any(a in row for row in table) for a in x)
    return known and all(window in table for window in windows_of([a for a, _ in runs_of(x)], len(table[0])))


def sliding_card_skip0(atleast: int, atmost: int, x: Ints, values: Ints) -> bool:
    cuts = [-1, *(k for k, a in enumerate(x) if a == 0), len(x)]
    pieces = [x[before + 1 : after] for before, after in pairwise(cuts)]
    return all(atleast <= sum(a in values for a in piece) <= atmost for piece in pieces if piece)


def full_group_measures(x: Ints, values: Ints) -> list[int]:
    inner = runs_of(a in values for a in x)[1:-1]
    groups, gaps = ([size for flag, size in inner if flag == wanted] for wanted in (True, False))
    sizes = [pick(runs, default=0) for runs in (groups, gaps) for pick in (min, max)]
    return [len(groups), *sizes, sum(groups)]


def full_group(
    ngroup: int, min_size: int, max_size: int, min_dist: int, max_dist: int, nval: int, x: Ints, values: Ints
) -> bool:
    return [ngroup, min_size, max_size, min_dist, max_dist, nval] == full_group_measures(x, values)


def min_size_full_zero_stretch(size: int, x: Ints) -> bool:
    return size >= min((length for value, length in runs_of(x)[1:-1] if value == 0), default=len(x))
