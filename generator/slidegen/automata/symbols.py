"""A symbol is the position of a value among the listed ones, from 0, or else a marker."""

# The markers are negative, so they index the end of a list that has an entry for every symbol.
OTHER = -1
"""Any value that is not listed."""
END = -2
"""Follows the last entry. In a cyclic sequence, the first entries then come again."""
START = -3
"""Stands between the values that came before and the first entry."""
PAD = END
"""Fills the front of a word, where no end can come, up to a length that an automaton expects."""
MARKERS = (START, END, OTHER)


def all_symbols(values: int) -> list[int]:
    return [*range(values), *MARKERS]
