"""Checkers: preference tables."""

from pyslide.reference.catalog.common import Ints, Rows


def cond_lex_cost(x: Ints, table: Rows, cost: int) -> bool:
    return x in table and cost == table.index(x) + 1


def cond_lex_less(x: Ints, y: Ints, table: Rows) -> bool:
    return x in table and y in table[table.index(x) + 1 :]


def cond_lex_lesseq(x: Ints, y: Ints, table: Rows) -> bool:
    return x in table and y in table[table.index(x) :]


def cond_lex_greater(x: Ints, y: Ints, table: Rows) -> bool:
    return cond_lex_less(y, x, table)


def cond_lex_greatereq(x: Ints, y: Ints, table: Rows) -> bool:
    return cond_lex_lesseq(y, x, table)
