"""Changes to drawn arguments, for the constraints that plain chance seldom suits. Each returns new values."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import accumulate, product

from pyslide.check.subjects.catalog.dice import Adjustment, Dice, Values
from pyslide.check.subjects.catalog.graphs import GRAPH_ADJUSTMENTS
from pyslide.reference.catalog.changes import period_measures
from pyslide.reference.catalog.common import COMPARISONS, MAXINT, MININT
from pyslide.reference.catalog.runs import full_group_measures, group_measures, long_group_measures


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


def _coloured_matrix(values: Values, dice: Dice) -> Values:
    columns, lines, colours = dice.rows or 1, dice.width, min(dice.m + 1, 3)
    cells = {cell: dice.randrange(colours) for cell in product(range(columns), range(lines))}
    drawn: Values = {"c": columns - 1, "l": lines - 1, "k": colours - 1, "x": list(cells.values())}
    for axis, (name, size) in enumerate([("column", columns), ("line", lines)]):
        pairs = list(product(range(size), range(colours)))
        found = Counter((cell[axis], colour) for cell, colour in cells.items())
        drawn[name] = [cell[axis] for cell in cells]
        drawn[f"{name}_id"], drawn[f"{name}_val"] = [a for a, _ in pairs], [b for _, b in pairs]
        drawn[f"{name}_nocc"] = [found[pair] for pair in pairs]
    return drawn


def _zigzag(values: Values, dice: Dice) -> Values:
    """Long enough for several peaks, unless the instance is meant to be tiny."""
    heights = [a + 2 * (k % 2) for k, a in enumerate(dice.some(dice.n + 4 * (2 < dice.n < 9)))]
    return {"x": heights}


def _drawn_from(pool: Sequence[int], count: int, dice: Dice) -> list[int]:
    return dice.choices(pool or [1], k=count)


def _closed_counts(values: Values, dice: Dice) -> Values:
    x = _drawn_from(values["val"], dice.n, dice)
    counts = _counted(values | {"x": x}, dice) if "noccurrence" in values else {}
    return {"x": x, "y": dice.sample(x, dice.n)} | counts


def _rearranged(values: Values, dice: Dice) -> Values:
    place, to = dice.arrangement(dice.n), sorted(values["to"])
    return {"from": [to[k - 1] for k in place], "place": place, "to": to}


def _looked_up(values: Values, dice: Dice) -> Values:
    table = dict(zip(values["table_index"], values["table_value"], strict=True))
    index = dice.sample(list(table), len(table))
    return {"index": index, "value": [table[k] for k in index]}


def _indexed_sums(values: Values, dice: Dice) -> Values:
    table_index = dice.nodes(dice.m)
    index, weight = dice.some(dice.n), [a - dice.n % 2 for a in dice.sizes(dice.n, 1)]
    sums = [sum(w for k, w in zip(index, weight, strict=True) if k == b) for b in table_index]
    return {"index": index, "weight": weight, "table_index": table_index, "summation": sums}


def _partial_weights(values: Values, dice: Dice) -> Values:
    val = values["val"] or [0]
    weight = [0, *values["weight"][1:]]
    return {"x": dice.choices(val[:1] + val, k=dice.n), "undefined": val[0], "val": val, "weight": weight}


def _on_machines(values: Values, dice: Dice) -> Values:
    return {"machine": _drawn_from(values["id"], len(values["machine"]), dice)}


def _calendars(values: Values, dice: Dice) -> Values:
    low = [sorted(dice.different(dice.randint(0, 2))) for _ in values["id"]]
    count = dice.tasks - 1 or dice.tasks
    ireal = dice.some(max(0, count))
    return {
        "machine": _drawn_from(values["id"], len(ireal), dice),
        "virtual": [time - dice.randint(0, 2) for time in ireal],
        "ireal": ireal,
        "flagend": dice.bits(len(ireal)),
        "low": low,
        "up": [[time + dice.m % 2 for time in row] for row in low],
    }


def _ends(values: Values, dice: Dice) -> Values:
    starts = values["origin" if "origin" in values else "start"]
    return {"end": [time + dice.choice([0, 1, 1, 1, 2, 2]) for time in starts]}


def _sequenced(values: Values, dice: Dice) -> Values:
    start = [2 * place for place in dice.arrangement(dice.tasks)]
    before = [frozenset(j for j, other in enumerate(start, 1) if other < time) for time in start]
    return {"start": start, "before": before, "position": list(map(len, before))}


def _shapes(values: Values, dice: Dice) -> Values:
    k, objects, boxes = min(dice.width, 2), max(dice.rows, min(dice.n, 2)), dice.randint(1, 4)
    box_sid = [1 + b // dice.randint(1, 2) for b in range(boxes)]
    drawn = {
        "k": k,
        "dims": frozenset(dice.sample(range(k), dice.choice([k, k, k, k - 1]))),
        "oid": dice.arrangement(objects),
        "sid": dice.choices(box_sid, k=objects),
        "x": [dice.some(k) for _ in range(objects)],
        "start": dice.some(objects),
        "duration": dice.sizes(objects),
        "box_sid": box_sid,
        "t": [dice.choices([-1, 0, 0, 1], k=k) for _ in box_sid],
        "l": [[dice.choice([1, 2, 2 * shape - 1])] * k for shape in box_sid],
    }
    return {name: value for name, value in drawn.items() if name in values}


def _edges(values: Values, dice: Dice) -> Values:
    edges = dice.n and dice.n + 1
    return {
        "pos1": dice.spaced(dice.n),
        "pos2": dice.arrangement(dice.n),
        "edge_id": dice.arrangement(edges),
        "vertex1": _drawn_from(values["id1"], edges, dice),
        "vertex2": _drawn_from(values["id2"], edges, dice),
    }


_ADJUSTMENTS: dict[str, Adjustment] = {
    "among_modulo": lambda v, d: {"remainder": d.randrange(v["quotient"])},
    "global_cardinality global_cardinality_with_costs global_cardinality_no_loop": _counted,
    "global_cardinality_with_costs": lambda v, d: _cells(d.n, d.m, "matrix_c", d),
    "minimum_weight_alldifferent": lambda v, d: _cells(d.n, d.n, "matrix_c", d),
    "global_cardinality_with_costs minimum_weight_alldifferent": lambda v, d: {"cost": sum(d.some(d.n))},
    "minimum_weight_alldifferent permutation": lambda v, d: {"x": d.arrangement(d.n)},
    "element_matrix": lambda v, d: _cells(v["max_i"], v["max_j"], "matrix_v", d),
    "ordered_global_cardinality": lambda v, d: {"val": sorted(v["val"])},
    "change_vectors period_vectors": lambda v, d: {"cmp": d.choices(list(COMPARISONS), k=d.width)},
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
    "strictly_increasing": lambda v, d: {"x": sorted(d.spaced(d.n))},
    "strictly_decreasing": lambda v, d: {"x": sorted(d.spaced(d.n), reverse=True)},
    "alldifferent alldifferent_same_value all_min_dist": lambda v, d: {"x": d.spaced(d.n)},
    "alldifferent_consecutive_values": lambda v, d: {"x": [a + d.pool[0] for a in d.arrangement(d.n)]},
    "alldifferent_interval alldifferent_modulo alldifferent_partition": lambda v, d: {"x": d.some(d.width)},
    "sort": lambda v, d: {"y": sorted(v["x"])},
    "same lex_equal": lambda v, d: {"y": d.choice([list(v["x"]), d.sample(v["x"], d.n)])},
    "used_by used_by_interval used_by_modulo used_by_partition": lambda v, d: {"y": v["y"][: d.m]},
    "lex_between": lambda v, d: {"lower": d.some(d.n), "upper": d.some(d.n)},
    "element_sparse elements_sparse": lambda v, d: {"table_index": d.sample(range(1, d.m + 3), d.m)},
    "stage_element": _stages,
    "elementn": lambda v, d: {"entries": d.some(d.n), "values": d.some(d.width)},
    "maximum minimum minimum_greater_than open_maximum open_minimum": lambda v, d: {"x": d.some(d.n or 1)},
    "open_maximum open_minimum": lambda v, d: {"present": d.bits(d.n or 1)},
    "or nor and nand global_contiguity consecutive_groups_of_ones": lambda v, d: {"x": d.bits(d.n)},
    "imply xor equivalent": lambda v, d: {"x": d.bits(2), "result": d.randint(0, 1)},
    "clause_or clause_and": lambda v, d: {"positive": d.bits(d.n // 2), "negative": d.bits(d.m)},
    "domain_constraint link_set_to_booleans": lambda v, d: {"flag": d.bits(d.m)},
    "sequence_folding": lambda v, d: {"next": [d.randint(a, d.n) for a in v["index"]]},
    "full_group": lambda v, d: _measured(v, full_group_measures),
    "range_ctr max_n min_n maximum_modulo minimum_modulo": lambda v, d: {"x": d.some(d.n or 1)},
    "max_index min_index": lambda v, d: {"index": d.arrangement(d.n or 1), "x": d.some(d.n or 1)},
    "next_greater_element": lambda v, d: {"x": sorted(d.spaced(d.n or 1))},
    "golomb": lambda v, d: {"x": sorted(d.sample(range(3 * d.n), d.n))},
    "remainder divisible divisible_or gcd": lambda v, d: {a: d.randint(1, 24) for a in list(v)[:2]},
    "all_equal_peak all_equal_valley increasing_peak increasing_valley": _zigzag,
    "decreasing_peak decreasing_valley min_width_peak min_width_valley big_peak big_valley": _zigzag,
    "all_differ_from_at_most_k_pos": lambda v, d: {"k": d.randrange(d.width)},
    "stretch_circuit": lambda v, d: {name: [min(a, 6) for a in v[name]] for name in ("lmin", "lmax")},
    "colored_matrix": _coloured_matrix,
    "sum_of_weights_of_distinct_values": lambda v, d: {"x": _drawn_from(v["val"], d.n, d)},
    "same_and_global_cardinality same_and_global_cardinality_low_up": _closed_counts,
    "correspondence sort_permutation": _rearranged,
    "soft_used_by_var soft_used_by_interval_var soft_used_by_modulo_var": lambda v, d: {"y": v["y"][d.m :]},
    "soft_used_by_partition_var disjoint uses same_intersection": lambda v, d: {"y": v["y"][d.m :]},
    "weighted_partial_alldiff": _partial_weights,
    "elements elements_alldifferent": _looked_up,
    "elements_sparse": lambda v, d: {"index": d.arrangement(d.tasks), "value": d.some(d.tasks)},
    "vec_eq_tuple": lambda v, d: {"values": list(v["x"])},
    "in_relation": lambda v, d: {"x": d.some(d.width)},
    "order": lambda v, d: {"place": d.arrangement(d.rows)},
    "increasing_nvalue_chain": lambda v, d: {"joined": d.bits(d.n)},
    "bin_packing_capa": lambda v, d: {"bin": _drawn_from(v["id"], d.n, d)},
    "indexed_sum": _indexed_sums,
    "cumulatives coloured_cumulatives": _on_machines,
    "cumulatives": lambda v, d: {"cmp": d.choice(["<=", ">="]), "height": [a - d.m % 2 for a in v["height"]]},
    "cumulative_product": lambda v, d: {"height": d.sizes(d.tasks, 3), "limit": d.randint(0, 6)},
    "cumulative_convex": lambda v, d: {
        "points": [d.different(d.randint(1, 2)) for _ in range(d.rows)],
        "height": d.sizes(d.rows),
    },
    "cumulative_with_level_of_priority": lambda v, d: {
        "priority": [d.randint(1, d.m or 1) for _ in v["priority"]],
        "id": d.arrangement(d.m or 1),
        "capacity": d.sizes(d.m or 1, 3),
    },
    "calendar": _calendars,
    "shift track sliding_time_window_sum temporal_path": _ends,
    "track": lambda v, d: {"ntrail": d.randint(1, 2)},
    "disj": _sequenced,
    "geost geost_time non_overlap_sboxes disjoint_sboxes overlap_sboxes meet_sboxes equal_sboxes": _shapes,
    "contains_sboxes inside_sboxes covers_sboxes coveredby_sboxes": _shapes,
    "two_layer_edge_crossing": _edges,
    "orchard": lambda v, d: {name: [abs(a) for a in v[name]] for name in "xy"},
    "connect_points": lambda v, d: {
        "size1": d.width,
        "size2": d.rows or 1,
        "size3": 1 + d.n % 2,
        "x": d.choices([0, 1, 1, 2], k=d.width * (d.rows or 1) * (1 + d.n % 2)),
    },
    **GRAPH_ADJUSTMENTS,
}


def adjustments_of(name: str) -> list[Adjustment]:
    return [adjust for names, adjust in _ADJUSTMENTS.items() if name in names.split()]
