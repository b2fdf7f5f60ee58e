"""Adjustments that draw graphs and linked sets."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, permutations

from pyslide.check.subjects.catalog.dice import Adjustment, Dice, Values

Arcs = set[tuple[int, int]]


def _sets(index: Sequence[int], arcs: Iterable[tuple[int, int]]) -> list[frozenset[int]]:
    heads: dict[int, set[int]] = {node: set() for node in index}
    for tail, head in arcs:
        heads[tail].add(head)
    return [frozenset(heads[node]) for node in index]


def _turned(arcs: Arcs) -> Arcs:
    return {(head, tail) for tail, head in arcs}


def _random_arcs(tails: int, heads: int, dice: Dice) -> Arcs:
    count = dice.randint(tails // 2, 2 * tails) if heads else 0
    return {(dice.randint(1, tails), dice.randint(1, heads)) for _ in range(count)}


def _digraph(values: Values, dice: Dice) -> Values:
    return {"succ": _sets(values["index"], _random_arcs(dice.n, dice.n, dice))}


def _graph(values: Values, dice: Dice) -> Values:
    nodes = dice.nodes(dice.n)
    ring, clique = set(pairwise(nodes + nodes[:1])), set(permutations(nodes[: dice.m + 1], 2))
    arcs = dice.choice([ring, clique, set(pairwise(nodes)), _random_arcs(dice.n, dice.n, dice)])
    return {"succ" if "succ" in values else "neighbour": _sets(values["index"], arcs | _turned(arcs))}


def _rooted_digraph(values: Values, dice: Dice) -> Values:
    n = dice.n or 1
    drawn: Values = {name: dice.randint(1, n) for name in ("from", "to", "source")}
    for index, sets in [("index", "succ"), ("dominator_index", "dominated"), ("closure_index", "reached")]:
        drawn[index] = dice.nodes(n)
        arcs = sorted(_random_arcs(n, n, dice))
        drawn[sets] = _sets(drawn[index], arcs if sets == "succ" else dice.sample(arcs, len(arcs) // 3))
    return {name: value for name, value in drawn.items() if name in values}


def _embedding(values: Values, dice: Dice, size: int) -> Values:
    index, target_index, image = dice.arrangement(size), dice.nodes(dice.n), dice.arrangement(dice.n)[:size]
    arcs = _random_arcs(size, size, dice)
    extra = _random_arcs(dice.n, dice.n, dice) if size < dice.n else set()
    target = _sets(target_index, {(image[u - 1], image[v - 1]) for u, v in arcs} | extra)
    return {
        "index": index,
        "succ": _sets(index, arcs),
        "target_index": target_index,
        "target_succ": target,
        "image": image,
    }


def _linked_sets(values: Values, dice: Dice) -> Values:
    first, second = ("idvar", "idval") if "idvar" in values else ("x_index", "y_index")
    drawn: Values = {first: dice.arrangement(dice.m), second: dice.nodes(dice.tasks)}
    arcs = _random_arcs(dice.m, dice.tasks, dice)
    for name, sets in [("x", _sets(drawn[first], arcs)), ("y", _sets(drawn[second], _turned(arcs)))]:
        drawn[name], drawn[f"{name}_nocc"] = sets, list(map(len, sets))
        drawn[f"{name}_low"] = [dice.randint(0, len(members)) for members in sets]
        drawn[f"{name}_up"] = [len(members) + dice.randint(0, 1) for members in sets]
    return {name: value for name, value in drawn.items() if name in values}


def _positions(values: Values, dice: Dice) -> Values:
    chosen = frozenset(dice.sample(range(1, dice.n + 1), dice.randint(0, dice.n)))
    if "t" in values:
        return {"s": frozenset(k for k, a in enumerate(values["x"], 1) if a in values["t"])}
    counts = [sum(values["x"][k - 1] == b for k in chosen) for b in values.get("val", [])]
    return {"s": chosen} | ({"noccurrence": counts} if "noccurrence" in values else {})


def _parents(nodes: Sequence[int], roots: int, dice: Dice) -> dict[int, int]:
    """A forest in which the first nodes are roots. It is often made of paths."""
    reach = dice.choice([1, 1, 2, len(nodes)])
    return {
        node: node if k < roots else dice.choice(nodes[max(0, k - reach) : k]) for k, node in enumerate(nodes)
    }


def _forest(values: Values, dice: Dice) -> Values:
    index = values["index"]
    parent = _parents(dice.nodes(len(index)), dice.randint(1, 2), dice)
    return {"succ" if "succ" in values else "father": [parent[node] for node in index]}


def _constrained_tree(values: Values, dice: Dice) -> Values:
    nodes = values["index"]
    return {
        name: [frozenset(dice.sample(nodes, dice.random() < 0.25)) for _ in nodes] for name in ("prec", "inc")
    }


def _inverse(values: Values, dice: Dice) -> Values:
    before = dict(zip(values["succ"], values["index"], strict=True))
    return {
        "succ": [node + values.get("soffset", 0) for node in values["succ"]],
        "pred": [before[node] + values.get("poffset", 0) for node in values["index"]],
    }


def _uncovered(values: Values, dice: Dice) -> Values:
    pairs = zip(values["index"], values["succ"], strict=True)
    return {"succ": [0 if node == after and dice.random() < 0.8 else after for node, after in pairs]}


def _resources(values: Values, dice: Dice) -> Values:
    ids, task_id = dice.arrangement(dice.m), [dice.m + k for k in dice.arrangement(dice.tasks)]
    dice.nodes(dice.m + dice.tasks)
    resource = dice.choices(ids or [1], k=dice.tasks)
    after = dict.fromkeys(task_id, 1)
    for r in ids:
        after.update(pairwise([r, *(t for t, owner in zip(task_id, resource, strict=True) if owner == r), r]))
    drawn = {
        "id": ids,
        "first_task": [after[r] for r in ids],
        "nb_task": list(map(resource.count, ids)),
        "task_id": task_id,
        "next_task": [after[t] for t in task_id],
        "father": [dice.choice([after[t], r]) for t, r in zip(task_id, resource, strict=True)],
        "resource": resource,
    }
    return {name: value for name, value in drawn.items() if name in values}


def _polyomino(values: Values, dice: Dice) -> Values:
    index = values["index"]
    drawn = {side: [0] * dice.n for side in ("right", "left", "up", "down")}
    for a, b in pairwise(dice.nodes(dice.n)):
        forward, back = dice.choice([("right", "left"), ("up", "down")])
        drawn[forward][index.index(a)], drawn[back][index.index(b)] = b, a
    return drawn


GRAPH_ADJUSTMENTS: dict[str, Adjustment] = {
    "strongly_connected dag k_cut cutset": _digraph,
    "cutset": lambda v, d: {"kept": d.bits(d.n)},
    "symmetric tour connected bipartite clique proper_forest": _graph,
    "path_from_to dom_reachability": _rooted_digraph,
    "graph_isomorphism": lambda v, d: _embedding(v, d, d.n),
    "subgraph_isomorphism": lambda v, d: _embedding(v, d, min(d.m, d.n)),
    "inverse_set symmetric_gcc symmetric_cardinality": _linked_sets,
    "roots open_among open_atleast open_atmost open_alldifferent": _positions,
    "open_global_cardinality open_global_cardinality_low_up": _positions,
    "atmost1": lambda v, d: {"size": [len(members) or 1 for members in v["x"]]},
    "tree binary_tree path balance_tree balance_path tree_range temporal_path stable_compatibility": _forest,
    "stable_compatibility": _constrained_tree,
    "map graph_crossing": lambda v, d: {"succ": d.some(d.n)},
    "graph_crossing": lambda v, d: {"x": d.spaced(d.n), "y": d.spaced(d.n)},
    "inverse inverse_offset": _inverse,
    "symmetric_alldifferent_except_0 cycle_or_accessibility": _uncovered,
    "cycle_card_on_path": lambda v, d: {"path_len": max(v["path_len"], v["atleast"])},
    "cycle_resource tree_resource": _resources,
    "polyomino": _polyomino,
}
