"""Internal. The standard graph globals, reified, with loops, parallel edges and lone nodes."""

from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Subject, Variable
from pyslide.check.strategies.arguments import chance
from pyslide.check.strategies.conditional import conditional
from pyslide.reference import graphs
from pyslide.reference.graphs import Edges, both_ways

_Meaning = Callable[[Sequence[int], Set[int], Edges], bool]
"""Of the special nodes (a root, or a source and a sink), the chosen nodes and the chosen edges."""


@dataclass(frozen=True)
class _Global:
    name: str
    file: str
    special_nodes: int
    meaning: _Meaning
    sizes: Sequence[bool] = (False, True)
    """Which of its forms exist: without, and with, the numbers of nodes and edges."""
    weighted: bool = False
    spanning: bool = False


def _path(*, directed: bool) -> _Meaning:
    return lambda ends, nodes, edges: graphs.is_path(ends[0], ends[1], nodes, edges, directed=directed)


def _tree(*, directed: bool) -> _Meaning:
    return lambda root, nodes, edges: any(
        graphs.is_tree(node, nodes, edges, directed=directed) for node in root or nodes
    )


_SPANNING = "weighted_spanning_tree"
_GLOBALS = [
    _Global("connected", "connected", 0, lambda _, ns, es: graphs.has_root(ns, both_ways(es)), [False]),
    _Global("dconnected", "connected", 0, lambda _, ns, es: graphs.has_root(ns, es), [False]),
    _Global("dag", "dag", 0, lambda _, ns, es: graphs.is_dag(ns, es), [False]),
    _Global("reachable", "reachable", 1, lambda r, ns, es: graphs.reaches_all(r[0], ns, both_ways(es))),
    _Global("dreachable", "reachable", 1, lambda r, ns, es: graphs.reaches_all(r[0], ns, es)),
    _Global("tree", "tree", 1, _tree(directed=False)),
    _Global("dtree", "tree", 1, _tree(directed=True)),
    _Global("path", "path", 2, _path(directed=False)),
    _Global("dpath", "path", 2, _path(directed=True)),
    _Global("bounded_path", "bounded_path", 2, _path(directed=False), weighted=True),
    _Global("bounded_dpath", "bounded_path", 2, _path(directed=True), weighted=True),
    _Global("steiner", "steiner", 0, _tree(directed=False), [True], weighted=True),
    _Global("dsteiner", "steiner", 1, _tree(directed=True), [True], weighted=True),
    _Global(_SPANNING, _SPANNING, 0, _tree(directed=False), [True], weighted=True, spanning=True),
    _Global(f"d_{_SPANNING}", _SPANNING, 1, _tree(directed=True), [True], weighted=True, spanning=True),
]


@st.composite
def _graph_cases(draw: st.DrawFn, constraint: _Global) -> Case:
    sized = draw(st.sampled_from(constraint.sizes))
    first = 1 if sized else draw(st.sampled_from([1, 0, -2]))
    nodes = range(first, first + draw(st.sampled_from([3, 4, 4, 2, 1])))
    node = st.sampled_from(nodes)
    edges = [(draw(node), draw(node)) for _ in range(draw(st.sampled_from([4, 5, 3, 1])))]
    weights = [draw(st.sampled_from([1, 0, -1])) for _ in edges]
    variables: list[Variable] = []
    assignments = 1

    def choice(name: str, values: Sequence[int], usual: int) -> str:
        """A variable while the case stays small enough, and else a value."""
        nonlocal assignments
        free = assignments * len(values) <= 128 and not draw(chance(10))
        assignments *= len(values) if free else 1
        variables.append(Variable(name, values if free else [usual]))
        return name

    special = []
    for place in range(constraint.special_nodes):
        usual = draw(node)
        special.append(choice(f"special{place}", sorted({usual, draw(node) + 1}), usual))
    total = [choice("total", [0, 1], 1)] if constraint.weighted else []
    es = [choice(f"edge{e}", [False, True], draw(chance(60))) for e in range(len(edges))]
    ns = [] if constraint.spanning else [choice(f"node{v - first}", [False, True], True) for v in nodes]

    def holds(values: Assignment) -> bool:
        chosen = {v for v in nodes if constraint.spanning or values[ns[v - first]]}
        taken = [e for e, name in enumerate(es) if values[name]]
        weighs = not total or values["total"] == sum(weights[e] for e in taken)
        return weighs and constraint.meaning([values[s] for s in special], chosen, [edges[e] for e in taken])

    arguments = [
        *([len(nodes), len(edges)] if sized else []),
        [tail for tail, _ in edges],
        [head for _, head in edges],
        *([weights] if total else []),
        *special,
        *([f"array1d({nodes[0]}..{nodes[-1]}, [{', '.join(ns)}])"] if ns else []),
        f"[{', '.join(es)}]",
        *total,
    ]
    call = f"{constraint.name}({', '.join(map(str, arguments))})"
    return conditional(Case(variables, call, holds), f"{constraint.file}.mzn")


@st.composite
def _tours(draw: st.DrawFn, name: str) -> Case:
    first = draw(st.sampled_from([1, 0, -3]))
    nodes = range(first, first + draw(st.sampled_from([4, 5, 3, 2, 1, 0])))
    ring = draw(st.permutations(nodes))
    declared = draw(st.sampled_from([None, None, "-1000000..1000000", "int"]))
    others = st.sampled_from([*nodes, *nodes, first - 1, first + 7])
    variables = [
        Variable(f"x{v - first}", sorted({ring[ring.index(v) - 1], draw(others), draw(others)}), declared)
        for v in nodes
    ]
    meaning = graphs.is_circuit if name == "circuit" else graphs.is_subcircuit
    cells = ", ".join(variable.name for variable in variables)
    # By its inner name, because the Gecode of Debian 12 replaces circuit.mzn.
    case = Case(
        variables,
        f"fzn_{name}(array1d({first}..{first + len(nodes) - 1}, [{cells}]))",
        lambda values: meaning({v: values[f"x{v - first}"] for v in nodes}),
    )
    return conditional(case, f"{name}.mzn", f"fzn_{name}_reif.mzn")


SUBJECTS = [
    *(Subject(each.name, _graph_cases(each), examples=0, sweep_examples=6) for each in _GLOBALS),
    Subject("any_graph", st.sampled_from(_GLOBALS).flatmap(_graph_cases), examples=8, sweep_examples=8),
    *(Subject(name, _tours(name), examples=4, sweep_examples=15) for name in ("circuit", "subcircuit")),
]
