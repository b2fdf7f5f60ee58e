"""Checkers: counting values."""

from collections import Counter
from itertools import combinations

from pyslide.reference.catalog.common import Ints, Parts, Sets, compares, in_parts


def among(n: int, x: Ints, values: Ints) -> bool:
    return n == sum(a in values for a in x)


def among_diff_0(n: int, x: Ints) -> bool:
    return n == len(x) - x.count(0)


def among_interval(n: int, x: Ints, low: int, up: int) -> bool:
    return n == sum(low <= a <= up for a in x)


def among_modulo(n: int, x: Ints, remainder: int, quotient: int) -> bool:
    return n == sum(a % quotient == remainder for a in x)


def among_low_up(low: int, up: int, x: Ints, values: Ints) -> bool:
    return low <= sum(a in values for a in x) <= up


def among_var(n: int, x: Ints, values: Ints) -> bool:
    return among(n, x, values)


def counts(values: Ints, x: Ints, cmp: str, limit: int) -> bool:
    return compares(sum(a in values for a in x), cmp, limit)


def count(value: int, x: Ints, cmp: str, limit: int) -> bool:
    return compares(x.count(value), cmp, limit)


def atleast(n: int, x: Ints, value: int) -> bool:
    return x.count(value) >= n


def atmost(n: int, x: Ints, value: int) -> bool:
    return x.count(value) <= n


def exactly(n: int, x: Ints, value: int) -> bool:
    return x.count(value) == n


def global_cardinality(x: Ints, val: Ints, noccurrence: Ints) -> bool:
    return [x.count(b) for b in val] == list(noccurrence)


def global_cardinality_low_up(x: Ints, val: Ints, omin: Ints, omax: Ints) -> bool:
    return all(low <= x.count(b) <= up for b, low, up in zip(val, omin, omax, strict=True))


def global_cardinality_with_costs(
    x: Ints, val: Ints, noccurrence: Ints, matrix_i: Ints, matrix_j: Ints, matrix_c: Ints, cost: int
) -> bool:
    cells = zip(matrix_i, matrix_j, matrix_c, strict=True)
    paid = sum(price for i, j, price in cells if x[i - 1] == val[j - 1])
    return global_cardinality(x, val, noccurrence) and cost == paid


def ordered_global_cardinality(x: Ints, val: Ints, omax: Ints) -> bool:
    return all(sum(a in val[k:] for a in x) <= most for k, most in enumerate(omax))


def nvalue(n: int, x: Ints) -> bool:
    return n == len(set(x))


def atleast_nvalue(n: int, x: Ints) -> bool:
    return 0 <= n <= len(set(x))


def atmost_nvalue(n: int, x: Ints) -> bool:
    return len(set(x)) <= n


def nvalues(x: Ints, cmp: str, limit: int) -> bool:
    return compares(len(set(x)), cmp, limit)


def nvalues_except_0(x: Ints, cmp: str, limit: int) -> bool:
    return compares(len(set(x) - {0}), cmp, limit)


def ninterval(n: int, x: Ints, size: int) -> bool:
    return n == len({a // size for a in x})


def nequivalence(n: int, m: int, x: Ints) -> bool:
    return n == len({a % m for a in x})


def nclass(n: int, x: Ints, p: Parts) -> bool:
    return n == len(set(in_parts(x, p)))


def npair(n: int, x: Ints, y: Ints) -> bool:
    return n == len(set(zip(x, y, strict=True)))


def twin(x: Ints, y: Ints) -> bool:
    return all((x[j] == x[k]) == (y[j] == y[k]) for j, k in combinations(range(len(x)), 2))


def sum_of_weights_of_distinct_values(x: Ints, val: Ints, weight: Ints, cost: int) -> bool:
    return set(x) <= set(val) and cost == sum(weight[val.index(a)] for a in set(x))


def discrepancy(x: Ints, bad: Sets, n: int) -> bool:
    return n == sum(a in values for a, values in zip(x, bad, strict=True))


def global_cardinality_no_loop(nloop: int, x: Ints, val: Ints, noccurrence: Ints) -> bool:
    others = [a for k, a in enumerate(x, 1) if a != k]
    return nloop == len(x) - len(others) and global_cardinality(others, val, noccurrence)


def global_cardinality_low_up_no_loop(
    minloop: int, maxloop: int, x: Ints, val: Ints, omin: Ints, omax: Ints
) -> bool:
    others = [a for k, a in enumerate(x, 1) if a != k]
    return minloop <= len(x) - len(others) <= maxloop and global_cardinality_low_up(others, val, omin, omax)


def colored_matrix(
    columns: int, lines: int, k: int, column: Ints, line: Ints, x: Ints,
    column_id: Ints, column_val: Ints, column_nocc: Ints, line_id: Ints, line_val: Ints, line_nocc: Ints,
) -> bool:  # fmt: skip
    def projects(places: Ints, ids: Ints, val: Ints, nocc: Ints) -> bool:
        found = Counter(zip(places, x, strict=True))
        return [found[pair] for pair in zip(ids, val, strict=True)] == list(nocc)

    return (
        all(0 <= a <= k for a in x)
        and projects(column, column_id, column_val, column_nocc)
        and projects(line, line_id, line_val, line_nocc)
    )
