"""Internal. Checkers: vectors and lexicographic order."""

from itertools import combinations, pairwise, permutations

from pyslide.reference.catalog.common import Ints, Rows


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
