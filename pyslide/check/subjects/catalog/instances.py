"""Internal. Draws values for all arguments of a constraint, mostly ones for which it holds.

The types of the arguments decide what is drawn. An adjustment then meets what the entry expects of its fixed
arguments, or gives chance a hand where few assignments hold.
"""

import random
from collections.abc import Callable
from itertools import accumulate, product
from typing import Any

from pyslide.reference.catalog import checker_of
from pyslide.reference.catalog.changes import period_measures
from pyslide.reference.catalog.common import COMPARISONS, MAXINT, MININT
from pyslide.reference.catalog.runs import group_measures, long_group_measures
from slidegen.catalog.arguments import ARRAY, GROUPS, MATRIX, Argument
from slidegen.catalog.entries import Entry

Values = dict[str, Any]

_TRIES = 150
_ORDERED = [("low", "up"), ("omin", "omax"), ("lmin", "lmax"), ("atleast", "atmost")]
_SPANS = [("origin", "duration", "end"), ("ori1", "siz1", "end1"), ("ori2", "siz2", "end2")]


class Dice(random.Random):
    """The sizes are drawn once, so that the search for an instance that holds cannot favour tiny ones."""

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.n = self.choice([0, 1, 2, 3, 3, 4, 4, 5, 5, 6])
        self.m = self.choice([0, 1, 2, 2, 2, 3, 3])
        self.width = self.choice([1, 2, 2, 3])
        self.pool = self.choice(
            [[0, 1], [0, 1, 2], [1, 2, 3], [0, 1, 2, 3, 4, 5], [-3, -2, 0, 1, 3], [-1, 0, 1]]
        )

    def some(self, count: int) -> list[int]:
        return self.choices(self.pool, k=count)

    def different(self, count: int) -> list[int]:
        return self.sample(range(min(self.pool), max(self.pool) + 3), count)

    def arrangement(self, count: int) -> list[int]:
        return self.sample(range(1, count + 1), count)


def draw_instance(entry: Entry, dice: Dice) -> Values:
    holds = checker_of(entry.name)
    for _ in range(_TRIES):
        values = {argument.name: _draw(argument, entry, dice) for argument in entry.arguments}
        _adjust_by_names(values, dice)
        for names, adjust in _ADJUSTMENTS.items():
            if entry.name in names.split():
                values.update(adjust(values, dice))
        if holds(*values.values()):
            break
    return values


def _draw(argument: Argument, entry: Entry, dice: Dice) -> Any:
    kinds = {other.kind for other in entry.arguments if other.collection == argument.collection}
    size = dice.n if kinds & {"var", "set"} and not kinds & {"distinct"} else dice.m
    one: dict[str, Callable[[], Any]] = {
        "var": lambda: dice.choice(dice.pool if argument.shape or dice.random() < 0.5 else range(dice.n + 1)),
        "set": lambda: frozenset(dice.some(dice.randint(0, 2))),
        "int": lambda: dice.choice(dice.pool) + dice.choice([0, 0, 0, 1, -1]),
        "natural": lambda: dice.randint(0, 3),
        "positive": lambda: dice.randint(1, 3),
        "comparison": lambda: dice.choice(list(COMPARISONS)),
    }
    if argument.kind == "partition":
        homes = {value: dice.randint(0, size) for value in dice.pool}
        return [frozenset(value for value in homes if homes[value] == part) for part in range(size)]
    if argument.kind == "permutation":
        return dice.arrangement(size)
    if argument.kind == "distinct" and argument.shape == MATRIX:
        return [list(row) for row in dict.fromkeys(tuple(dice.some(dice.width)) for _ in range(dice.n))]
    if argument.kind == "distinct":
        return dice.different(size)
    draw = one[argument.kind]
    if argument.shape == GROUPS:
        sizes = sorted((dice.randint(dice.width - 1, dice.width) for _ in range(dice.m)), reverse=True)
        return [[draw() for _ in range(length)] for length in sizes]
    if argument.shape == MATRIX:
        return [[draw() for _ in range(dice.width)] for _ in range(dice.m)]
    return [draw() for _ in range(size)] if argument.shape == ARRAY else draw()


def _adjust_by_names(values: Values, dice: Dice) -> None:
    for low, up in _ORDERED:
        if low in values and isinstance(values[low], list):
            pairs = list(zip(values[low], values[up], strict=True))
            values[low], values[up] = list(map(min, pairs)), list(map(max, pairs))
        elif low in values:
            values[low], values[up] = sorted((values[low], values[up]))
    for start, size, end in _SPANS:
        if start in values:
            count = dice.n // 2 + 1 if start == "origin" else min(dice.width, 2)
            for name in values.keys() & {start, "height"}:
                values[name] = [abs(a) for a in dice.some(count)]
            values[size] = dice.choices([0, 1, 1, 2, 2], k=count)
            if end in values:
                values[end] = [a + b for a, b in zip(values[start], values[size], strict=True)]
    if "table_index" in values and isinstance(values.get("value"), list):
        for name in values.keys() & {"index", "from", "to"}:
            values[name] = [dice.randint(1, max(1, len(values["table_index"])))]
        for name in values.keys() & {"value", "cst_from", "cst_to"}:
            values[name] = dice.some(1)
    if "preferences" in values:
        for name in values.keys() & {"x", "y"}:
            values[name] = list(dice.choice(values["preferences"] or [dice.some(dice.width)]))
    if "succ" in values:
        values["succ"] = dice.arrangement(dice.n)


def _cells(rows: int, columns: int, name: str, dice: Dice) -> Values:
    cells = list(product(range(1, rows + 1), range(1, columns + 1)))
    return {"matrix_i": [i for i, _ in cells], "matrix_j": [j for _, j in cells], name: dice.some(len(cells))}


def _counted(values: Values, dice: Dice) -> Values:
    return {"noccurrence": [values["x"].count(b) for b in values["val"]]}


def _measured(values: Values, measure: Callable[..., list[int]]) -> Values:
    return dict(zip(values, measure(*list(values.values())[-2:]), strict=False))


def _stages(values: Values, dice: Dice) -> Values:
    ends = list(accumulate((dice.randint(1, 2) for _ in range(dice.m)), initial=-1))
    return {"index": dice.some(1), "value": dice.some(1), "low": [a + 1 for a in ends[:-1]], "up": ends[1:]}


def _patterns(values: Values, dice: Dice) -> Values:
    steps = [dice.choices([1, 2], k=dice.width + 1) for _ in range(dice.n + 1)]
    return {
        "patterns": [[a % 3 for a in accumulate(row)] for row in steps],
        "x": dice.choices(range(3), k=dice.n),
    }


def _boxes(values: Values, dice: Dice) -> Values:
    siz = [dice.choices([0, 1, 2, 2], k=dice.width) for _ in values["ori"]]
    return {
        "siz": siz,
        "end": [list(map(int.__add__, *pair)) for pair in zip(values["ori"], siz, strict=True)],
    }


def _bits(count: int, dice: Dice) -> list[int]:
    return dice.choices([0, 1], dice.choice([[1, 1], [1, 6], [6, 1]]), k=count)


_ADJUSTMENTS: dict[str, Callable[[Values, Dice], Values]] = {
    "among_modulo": lambda v, d: {"remainder": d.randrange(v["quotient"])},
    "global_cardinality global_cardinality_with_costs": _counted,
    "global_cardinality_with_costs": lambda v, d: _cells(d.n, d.m, "matrix_c", d),
    "minimum_weight_alldifferent": lambda v, d: _cells(d.n, d.n, "matrix_c", d),
    "global_cardinality_with_costs minimum_weight_alldifferent": lambda v, d: {"cost": sum(d.some(d.n))},
    "minimum_weight_alldifferent permutation": lambda v, d: {"x": d.arrangement(d.n)},
    "element_matrix": lambda v, d: _cells(v["max_i"], v["max_j"], "matrix_v", d),
    "ordered_global_cardinality": lambda v, d: {"val": sorted(v["val"])},
    "change_vectors": lambda v, d: {"cmp": d.choices(list(COMPARISONS), k=d.width)},
    "change_continuity": lambda v, d: _measured(v, period_measures),
    "group": lambda v, d: _measured(v, group_measures),
    "group_skip_isolated_item": lambda v, d: _measured(v, long_group_measures),
    "highest_peak": lambda v, d: {"height": MININT} if d.n < 4 else {},
    "deepest_valley": lambda v, d: {"depth": MAXINT} if d.n < 4 else {},
    "pattern": _patterns,
    "sliding_card_skip0": lambda v, d: {"values": [b for b in v["values"] if b]},
    "int_value_precede set_value_precede": lambda v, d: dict(zip("st", d.different(2), strict=True)),
    "increasing increasing_sum increasing_nvalue increasing_global_cardinality": lambda v, d: {
        "x": sorted(v["x"])
    },
    "increasing_sum": lambda v, d: {"total": sum(v["x"])},
    "decreasing": lambda v, d: {"x": sorted(v["x"], reverse=True)},
    "strictly_increasing": lambda v, d: {"x": sorted(d.sample(range(-2, 7), d.n))},
    "strictly_decreasing": lambda v, d: {"x": sorted(d.sample(range(-2, 7), d.n), reverse=True)},
    "alldifferent alldifferent_same_value all_min_dist": lambda v, d: {"x": d.sample(range(-2, 7), d.n)},
    "alldifferent_consecutive_values": lambda v, d: {"x": [a + d.pool[0] for a in d.arrangement(d.n)]},
    "alldifferent_interval alldifferent_modulo alldifferent_partition": lambda v, d: {"x": d.some(d.width)},
    "sort": lambda v, d: {"y": sorted(v["x"])},
    "same lex_equal": lambda v, d: {"y": d.choice([list(v["x"]), d.sample(v["x"], d.n)])},
    "used_by used_by_interval used_by_modulo used_by_partition": lambda v, d: {"y": v["y"][: d.m]},
    "lex_between": lambda v, d: {"lower": d.some(d.n), "upper": d.some(d.n)},
    "element_sparse": lambda v, d: {"table_index": d.sample(range(1, 5), d.m)},
    "stage_element": _stages,
    "elementn": lambda v, d: {"entries": d.some(d.n), "values": d.some(d.width)},
    "maximum minimum minimum_greater_than open_maximum open_minimum": lambda v, d: {"x": d.some(d.n or 1)},
    "open_maximum open_minimum": lambda v, d: {"present": _bits(d.n or 1, d)},
    "or nor and nand global_contiguity consecutive_groups_of_ones": lambda v, d: {"x": _bits(d.n, d)},
    "imply xor equivalent": lambda v, d: {"x": _bits(2, d), "result": d.randint(0, 1)},
    "clause_or clause_and": lambda v, d: {"positive": _bits(d.n // 2, d), "negative": _bits(d.m, d)},
    "domain_constraint link_set_to_booleans": lambda v, d: {"flag": _bits(d.m, d)},
    "diffn": _boxes,
    "two_orth_column two_orth_include": lambda v, d: {"dim": d.randint(1, len(v["ori1"]))},
    "sequence_folding": lambda v, d: {"next": [d.randint(a, d.n) for a in v["index"]]},
}
