"""Checkers: vectors and lexicographic order."""

from itertools import combinations, pairwise, permutations

from pyslide.reference.catalog.common import Ints, Rows, are_distinct, compares


def lex_less(x: Ints, y: Ints) -> bool:
    return tuple(x) < tuple(y)


def lex_lesseq(x: Ints, y: Ints) -> bool:
    return tuple(x) <= tuple(y)


def lex_greater(x: Ints, y: Ints) -> bool:
    return tuple(x) > tuple(y)


def lex_greatereq(x: Ints, y: Ints) -> bool:
    return tuple(x) >= tuple(y)


def lex_equal(x: Ints, y: Ints) -> bool:
    return tuple(x) == tuple(y)


def lex_different(x: Ints, y: Ints) -> bool:
    return tuple(x) != tuple(y)


def differ_from_at_least_k_pos(k: int, x: Ints, y: Ints) -> bool:
    return sum(a != b for a, b in zip(x, y, strict=True)) >= k


def lex_between(lower: Ints, x: Ints, upper: Ints) -> bool:
    return tuple(lower) <= tuple(x) <= tuple(upper)


def lex_chain_less(rows: Rows) -> bool:
    return all(lex_less(x, y) for x, y in pairwise(rows))


def lex_chain_lesseq(rows: Rows) -> bool:
    return all(lex_lesseq(x, y) for x, y in pairwise(rows))


def lex_alldifferent(rows: Rows) -> bool:
    return nvector(len(rows), rows)


def lex2(rows: Rows) -> bool:
    return lex_chain_lesseq(rows) and lex_chain_lesseq(list(zip(*rows, strict=True)))


def strict_lex2(rows: Rows) -> bool:
    return lex_chain_less(rows) and lex_chain_less(list(zip(*rows, strict=True)))


def allperm(rows: Rows) -> bool:
    return all(lex_lesseq(rows[0], shuffled) for row in rows[1:] for shuffled in permutations(row))


def incomparable(x: Ints, y: Ints) -> bool:
    pairs = list(zip(sorted(x), sorted(y), strict=True))
    return not all(a <= b for a, b in pairs) and not all(b <= a for a, b in pairs)


def all_incomparable(rows: Rows) -> bool:
    return all(incomparable(x, y) for x, y in combinations(rows, 2))


def nvector(n: int, rows: Rows) -> bool:
    return n == len(set(map(tuple, rows)))


def atleast_nvector(n: int, rows: Rows) -> bool:
    return 0 <= n <= len(set(map(tuple, rows)))


def atmost_nvector(n: int, rows: Rows) -> bool:
    return n >= len(set(map(tuple, rows)))


def ordered_nvector(n: int, rows: Rows) -> bool:
    return lex_chain_lesseq(rows) and nvector(n, rows)


def ordered_atleast_nvector(n: int, rows: Rows) -> bool:
    return lex_chain_lesseq(rows) and atleast_nvector(n, rows)


def ordered_atmost_nvector(n: int, rows: Rows) -> bool:
    return lex_chain_lesseq(rows) and atmost_nvector(n, rows)


def nvectors(rows: Rows, cmp: str, limit: int) -> bool:
    return compares(len(set(map(tuple, rows))), cmp, limit)


def lex_chain_greater(rows: Rows) -> bool:
    return all(list(x) > list(y) for x, y in pairwise(rows))


def lex_chain_greatereq(rows: Rows) -> bool:
    return all(list(x) >= list(y) for x, y in pairwise(rows))


def lex_alldifferent_except_0(rows: Rows) -> bool:
    return are_distinct(tuple(row) for row in rows if any(row))


def lex_lesseq_allperm(x: Ints, y: Ints) -> bool:
    return all(tuple(x) <= other for other in permutations(y))


def order(rows: Rows, place: Ints) -> bool:
    ranked = sorted(map(tuple, rows))
    return are_distinct(ranked) and [ranked.index(tuple(row)) + 1 for row in rows] == list(place)


def _differences(x: Ints, y: Ints) -> int:
    return sum(a != b for a, b in zip(x, y, strict=True))


def differ_from_at_most_k_pos(k: int, x: Ints, y: Ints) -> bool:
    return _differences(x, y) <= k


def differ_from_exactly_k_pos(k: int, x: Ints, y: Ints) -> bool:
    return _differences(x, y) == k


def all_differ_from_at_least_k_pos(k: int, rows: Rows) -> bool:
    return all(_differences(x, y) >= k for x, y in combinations(rows, 2))


def all_differ_from_at_most_k_pos(k: int, rows: Rows) -> bool:
    return all(_differences(x, y) <= k for x, y in combinations(rows, 2))


def all_differ_from_exactly_k_pos(k: int, rows: Rows) -> bool:
    return ({_differences(x, y) for x, y in combinations(rows, 2)} or {0}) == {k}


def zero_or_not_zero_vectors(rows: Rows) -> bool:
    return all(all(row) or not any(row) for row in rows) and any(0 in row for row in rows)


def vec_eq_tuple(x: Ints, values: Ints) -> bool:
    return list(x) == list(values)


def in_relation(x: Ints, tuples: Rows) -> bool:
    return tuple(x) in map(tuple, tuples)
