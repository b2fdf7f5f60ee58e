"""Internal. The standard globals on sequences, reified."""

import itertools

from hypothesis import strategies as st

from pyslide.check.case import Case, Subject, Variable
from pyslide.check.model import literal
from pyslide.check.strategies.arguments import ALPHABETS, RANGES, chance, results, subsets, tables, words
from pyslide.check.strategies.conditional import conditional
from pyslide.reference import standard_globals
from pyslide.reference.standard_globals import Edge

_INTEGERS = st.sampled_from([alphabet for alphabet in RANGES if alphabet.kind == "int"])
_SIZE = 60


@st.composite
def _precedence(draw: st.DrawFn) -> Case:
    alphabet = draw(st.sampled_from([alphabet for alphabet in ALPHABETS if alphabet.kind != "bool"]))
    x = draw(words(alphabet, size=_SIZE))
    order = draw(st.permutations(alphabet.values))
    shown = ", ".join(map(alphabet.show, order))
    name, values = ("value_precede", shown) if len(order) == 2 else ("value_precede_chain", f"[{shown}]")
    case = x.case(
        f"{name}({values}, {x})",
        lambda word, _: all(standard_globals.precedes(s, t, word) for s, t in itertools.pairwise(order)),
        strong=False,
    )
    return conditional(case, f"{name}.mzn")


@st.composite
def _set_precedence(draw: st.DrawFn) -> Case:
    order = draw(st.permutations([1, 2, 3]))[: draw(st.sampled_from([2, 3, 1]))]
    members = st.frozensets(st.sampled_from([1, 2, 3]))
    names = [f"x{i}" for i in range(draw(st.sampled_from([3, 2, 1])))]
    case = Case(
        [Variable(name, draw(st.lists(members, min_size=2, max_size=4, unique=True))) for name in names],
        f"value_precede_chain({order}, [{', '.join(names)}])",
        lambda values: all(
            standard_globals.precedes_in_sets(s, t, [values[name] for name in names])
            for s, t in itertools.pairwise(order)
        ),
    )
    return conditional(case, "value_precede_chain.mzn")


@st.composite
def _sequential(draw: st.DrawFn) -> Case:
    x = draw(words(draw(_INTEGERS), length=draw(st.sampled_from([4, 5, 3, 1])), size=_SIZE))
    case = x.case(
        f"seq_precede_chain({x})", lambda word, _: standard_globals.is_sequential(word), strong=False
    )
    return conditional(case, "seq_precede_chain.mzn")


@st.composite
def _sliding_sums(draw: st.DrawFn) -> Case:
    x = draw(words(draw(_INTEGERS), size=_SIZE))
    k = draw(st.sampled_from([2, 3, 1]))
    low = sum(draw(st.sampled_from(x.alphabet.values)) for _ in range(k))
    up = low + draw(st.sampled_from([1, 0, 2, -1]))
    case = x.case(
        f"sliding_sum({low}, {up}, {k}, {x})",
        lambda word, _: standard_globals.window_sums_within(low, up, k, word),
        strong=False,
    )
    return conditional(case, "sliding_sum.mzn")


@st.composite
def _tables(draw: st.DrawFn) -> Case:
    alphabet = draw(st.sampled_from([alphabet for alphabet in ALPHABETS if alphabet.kind != "enum"]))
    k = draw(st.sampled_from([3, 2, 1, 7 if len(alphabet.values) == 2 else 4]))
    x = draw(words(alphabet, length=k, size=_SIZE))
    rows = draw(tables(alphabet, k)) or [(alphabet.values[0],) * k]
    case = x.case(
        f"table({x.cells}, {alphabet.table(rows, k)})", lambda word, _: tuple(word) in rows, strong=False
    )
    return conditional(case, "table.mzn")


@st.composite
def _diagrams(draw: st.DrawFn, name: str) -> Case:
    """Some nodes are dead ends, some are never reached, and costs may be negative."""
    length = draw(st.sampled_from([3, 4, 2, 1]))
    x = draw(words(draw(_INTEGERS), length=length, size=30))
    levels = [1, *(level for level in range(2, length + 1) for _ in range(2))]
    edges: list[Edge] = []
    for tail, level in enumerate(levels, 1):
        unused = list(x.alphabet.values)
        for head in [v for v, other in enumerate(levels, 1) if other == level + 1] or [0, 0]:
            label = frozenset(draw(subsets(unused, 60)))
            if name == "cost_mdd":
                unused = [value for value in unused if value not in label]
            if not edges or not draw(chance(10)):
                edges.append(Edge(tail, label, draw(st.sampled_from([0, 1, -1])), head))
    tails, labels, costs, heads = (literal(column) for column in zip(*edges, strict=True))
    diagram = f"{x.cells}, {len(levels)}, {levels}, {len(edges)}, {tails}, {labels}"
    if name == "cost_mdd":
        case = x.case(
            f"cost_mdd({diagram}, {costs}, {heads}, total)",
            lambda word, rest: rest["total"] in standard_globals.path_costs(word, edges),
            draw(results("total", [0, 1, -1, 2])),
            strong=False,
        )
    else:
        case = x.case(
            f"{name}({diagram}, {heads})",
            lambda word, _: bool(standard_globals.path_costs(word, edges)),
            strong=False,
        )
    return conditional(case, f"{name}.mzn")


SUBJECTS = [
    Subject(name, cases, examples=3, sweep_examples=12)
    for name, cases in [
        ("value_precede", _precedence()),
        ("value_precede_sets", _set_precedence()),
        ("seq_precede_chain", _sequential()),
        ("sliding_sum", _sliding_sums()),
        ("table", _tables()),
        ("mdd_nondet", _diagrams("mdd_nondet")),
        ("cost_mdd", _diagrams("cost_mdd")),
    ]
]
