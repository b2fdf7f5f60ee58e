"""Internal. Checkers: counting values."""

from pyslide.reference.catalog.common import Ints, compares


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
