"""Checkers: looking up in a table."""

from pyslide.reference.catalog.common import Ints, Sets, windows_of


def element(index: int, entries: Ints, value: int) -> bool:
    return (index, value) in enumerate(entries, 1)


def elem(index: Ints, value: Ints, table_index: Ints, table_value: Ints) -> bool:
    return (index[0], value[0]) in zip(table_index, table_value, strict=True)


def element_greatereq(index: Ints, value: Ints, table_index: Ints, table_value: Ints) -> bool:
    return index[0] in table_index and value[0] >= table_value[table_index.index(index[0])]


def element_lesseq(index: Ints, value: Ints, table_index: Ints, table_value: Ints) -> bool:
    return index[0] in table_index and value[0] <= table_value[table_index.index(index[0])]


def element_sparse(index: Ints, value: Ints, table_index: Ints, table_value: Ints, otherwise: int) -> bool:
    return index[0] >= 1 and value[0] == dict(zip(table_index, table_value, strict=True)).get(
        index[0], otherwise
    )


def stage_element(index: Ints, value: Ints, low: Ints, up: Ints, table_value: Ints) -> bool:
    return any(a <= index[0] <= b and value[0] == c for a, b, c in zip(low, up, table_value, strict=True))


def element_matrix(
    max_i: int,
    max_j: int,
    index_i: int,
    index_j: int,
    matrix_i: Ints,
    matrix_j: Ints,
    matrix_v: Ints,
    value: int,
) -> bool:
    return (index_i, index_j, value) in zip(matrix_i, matrix_j, matrix_v, strict=True)


def elementn(index: int, entries: Ints, values: Ints) -> bool:
    return (index, values) in enumerate(windows_of(entries, len(values)), 1)


def elem_from_to(
    start: Ints, cst_from: Ints, to: Ints, cst_to: Ints, value: Ints, table_index: Ints, table_value: Ints
) -> bool:
    covered = range(start[0] + cst_from[0], to[0] + cst_to[0] + 1)
    equal = all(b == value[0] for k, b in zip(table_index, table_value, strict=True) if k in covered)
    return 1 <= start[0] <= to[0] <= len(table_index) and equal


def next_element(threshold: int, index: int, table_index: Ints, table_value: Ints, value: int) -> bool:
    later = [k for k, b in zip(table_index, table_value, strict=True) if k > threshold and b == value]
    return index == min(later, default=None)


def ith_pos_different_from_0(ith: int, position: int, x: Ints) -> bool:
    return [k for k, a in enumerate(x, 1) if a != 0][ith - 1 : ith] == [position]


def domain_constraint(a: int, flag: Ints, value: Ints) -> bool:
    return list(flag) == [int(a == b) for b in value]


def elements(index: Ints, value: Ints, table_index: Ints, table_value: Ints) -> bool:
    return set(zip(index, value, strict=True)) <= set(zip(table_index, table_value, strict=True))


def elements_alldifferent(index: Ints, value: Ints, table_index: Ints, table_value: Ints) -> bool:
    return sorted(zip(index, value, strict=True)) == sorted(zip(table_index, table_value, strict=True))


def elements_sparse(index: Ints, value: Ints, table_index: Ints, table_value: Ints, otherwise: int) -> bool:
    table = dict(zip(table_index, table_value, strict=True))
    return all(k >= 1 and a == table.get(k, otherwise) for k, a in zip(index, value, strict=True))


def next_greater_element(floor: int, following: int, x: Ints) -> bool:
    return list(x) == sorted(set(x)) and [a for a in x if a > floor][:1] == [following]


def first_value_diff_0(value: int, x: Ints) -> bool:
    return [a for a in x if a][:1] == [value]


def sum_(index: int, ind: Ints, members: Sets, constants: Ints, total: int) -> bool:
    return index in ind and total == sum(
        c for k, c in enumerate(constants, 1) if k in members[ind.index(index)]
    )
