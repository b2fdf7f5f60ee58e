"""Internal. A small instance of every standard global, on domains wider than it expects."""

import re
from dataclasses import replace

from pyslide.check.audit.instance import Instance, Truth

_INTS = "x[3]: 0..2"
_BOOLS = "x[3]: bool"
_SETS = "x[3]: set of 1..2"
_OPTS = "x[3]: opt 0..2"
# Floats are made from integers, so that they can be enumerated and are exact.
_FLOATS = "[int2float(v) | v in x]"
_OPT_FLOATS = "[if occurs(v) then int2float(deopt(v)) else <> endif | v in x]"

_DFA = "[|2, 1|0, 3|1, 2|]"
_NFA = "[|{1, 2}, {1}|{}, {3}|{3}, {}|]"
_DIAGRAM = "4, [1, 2, 2, 3], 6, [1, 1, 2, 3, 3, 4]"
_LABELS = "[{1}, {2}, {1, 2}, {1}, {3}, {2}]"
_TARGETS = "[2, 3, 4, 4, 4, 0]"

_AUTOMATA = [
    Instance(f"regular(x, 3, 2, {_DFA}, 1, {{1, 3}})", "x[3]: 0..3"),
    Instance(f"regular(x, 3, 0..1, array2d(1..3, 0..1, {_DFA}), 1, {{1, 3}})", "x[3]: -1..2", "set alphabet"),
    Instance("regular(x, [|2, 1|<>, 3|1, 2|], 1, {1, 3})", "x[3]: 0..3", "optional states"),
    Instance('regular(x, "1* 2 (1|3)*")', "x[3]: 1..4", "expression", "regular_regexp"),
    Instance(f"regular_nfa(x, 3, 2, {_NFA}, 1, {{3}})", "x[3]: 0..3"),
    Instance(
        f"regular_nfa(x, 3, 0..1, array2d(1..3, 0..1, {_NFA}), 1, {{3}})", "x[3]: -1..2", "set alphabet"
    ),
    Instance(f"regular_nfa(x, {_NFA}, 1, {{3}})", "x[3]: 0..3", "sizes implied"),
    Instance(f"cost_regular(x, 3, 2, {_DFA}, 1, {{1, 3}}, [|1, 0|5, 2|0, 1|], k)", "x[2]: 0..3, k: -1..4"),
    Instance(f"mdd(x, {_DIAGRAM}, {_LABELS}, {_TARGETS})", "x[3]: 0..3"),
    Instance(
        f"mdd_nondet(x, {_DIAGRAM}, [{{1, 2}}, {{2}}, {{1}}, {{1}}, {{3}}, {{2}}], {_TARGETS})", "x[3]: 0..3"
    ),
    Instance(f"cost_mdd(x, {_DIAGRAM}, {_LABELS}, [1, 0, 1, 0, 2, 1], {_TARGETS}, k)", "x[3]: 1..3, k: 0..4"),
    Instance("sliding_sum(1, 2, 2, x)", "x[4]: -1..1"),
    Instance("sliding_among(1, 1, 2, x, {1, 3})", "x[3]: 0..3"),
    Instance("sliding_among(1, 2, 3, x, false)", "x[5]: bool", "Booleans"),
    Instance("table(x, [|1, 2, 0|2, 2, 1|1, 5, 1|])", _INTS),
    Instance("table(x, [|1, 0, 1, 0, 1, 1|0, 0, 0, 1, 1, 2|0, 1, 1, 1, 0, 0|])", "x[6]: 0..1", "six columns"),
    Instance("table(x, [|true, false, true|false, false, true|])", _BOOLS, "Booleans"),
    Instance("table(x, [|1, <>, 0|2, 2, 1|])", _OPTS, "optional"),
]

_ORDER = [
    Instance("value_precede(2, 1, x)", "x[3]: 0..3"),
    Instance("value_precede(2, 1, x)", _SETS, "sets"),
    Instance("value_precede(2, 1, x)", _OPTS, "optional"),
    Instance("value_precede_chain([2, 0, 1], x)", "x[3]: 0..3"),
    Instance("value_precede_chain([2, 3, 1], x)", "x[2]: set of 1..3", "sets"),
    Instance("value_precede_chain([2, 0, 1], x)", _OPTS, "optional"),
    Instance("seq_precede_chain(x)", "x[3]: -1..3"),
    Instance("seq_precede_chain(x)", "x[2]: set of 1..3", "sets"),
    *(
        Instance(f"{name}({array})", variables, form)
        for name in ("increasing", "decreasing", "strictly_increasing", "strictly_decreasing")
        for array, variables, form in [
            ("x", _INTS, ""),
            ("x", "x[2]: bool", "Booleans"),
            ("x", _SETS, "sets"),
            ("x", _OPTS, "optional"),
            (_FLOATS, _INTS, "floats"),
            (_OPT_FLOATS, _OPTS, "optional floats"),
        ]
    ),
    *(
        Instance(f"{name}({arrays})", f"x[2]: {domain}, y[2]: {domain}", form)
        for name in ("lex_less", "lex_lesseq", "lex_greater", "lex_greatereq")
        for arrays, domain, form in [
            ("x, y", "0..2", ""),
            ("x, y", "bool", "Booleans"),
            ("x, y", "set of 1..1", "sets"),
            (f"{_FLOATS}, [int2float(v) | v in y]", "0..1", "floats"),
        ]
    ),
    *(
        Instance(f"lex_chain_{order}(array2d(1..2, 1..3, x))", f"x[6]: {domain}", form)
        for order in ("less", "lesseq", "greater", "greatereq")
        for domain, form in [("0..1", ""), ("bool", "Booleans")]
    ),
    Instance("lex_chain_lesseq_orbitope(array2d(1..2, 1..3, x), 1)", "x[6]: 0..1"),
    Instance("lex_chain_greatereq_orbitope(array2d(1..2, 1..3, x), 2)", "x[6]: 0..1"),
    *(
        Instance(f"{name}(array2d(1..2, 1..2, x))", "x[4]: 0..2")
        for name in ("lex2", "lex2_strict", "strict_lex2", "var_sqr_sym")
    ),
    Instance("var_perm_sym(x, [|1, 2, 3|3, 1, 2|])", _INTS),
    Instance("sort(x, y)", "x[2]: 0..2, y[2]: 0..3"),
    Instance("arg_sort(x, y)", "x[2]: 0..2, y[2]: 0..3"),
    Instance(f"arg_sort({_FLOATS}, y)", "x[2]: 0..2, y[2]: 0..3", "floats"),
    *(
        Instance(f"{name}({arguments})", f"{_INTS}, k: -1..3", form)
        for name in ("maximum", "minimum")
        for arguments, form in [("k, x", ""), (f"int2float(k), {_FLOATS}", "floats")]
    ),
    *(
        Instance(f"{name}imum_arg({array}, k)", f"{variables}, k: 0..4", form, f"arg_{name}")
        for name in ("max", "min")
        for array, variables, form in [
            ("x", _INTS, ""),
            ("x", _BOOLS, "Booleans"),
            (_FLOATS, _INTS, "floats"),
        ]
    ),
]

_COUNTING = [
    Instance("all_different(x)", "x[3]: 0..3"),
    Instance("all_different(x)", _SETS, "sets"),
    Instance("all_different(x)", _OPTS, "optional"),
    Instance("all_different_except(x, {1, 3})", "x[3]: 0..3"),
    Instance("all_different_except_0(x)", _INTS),
    Instance("symmetric_all_different(x)", "x[3]: 0..4"),
    Instance("all_equal(x)", _INTS),
    Instance("all_equal(x)", _SETS, "sets"),
    Instance("among(k, x, {0, 2})", f"{_INTS}, k: -1..4"),
    *(
        Instance(f"{name}(2, x, {value})", variables, form)
        for name in ("at_least", "at_most", "exactly")
        for value, variables, form in [("1", _INTS, ""), ("{1}", _SETS, "sets")]
    ),
    Instance("count(x, y, k)", "x[2]: 0..2, y: 0..3, k: -1..3"),
    *(
        Instance(f"count_{relation}({arguments})", variables, form, "count")
        for relation in ("eq", "neq", "lt", "leq", "gt", "geq")
        for arguments, variables, form in [
            ("x, y, k", "x[2]: 0..2, y: 0..3, k: -1..3", ""),
            ("x, 1, 1", _INTS, "fixed"),
            ("x, y, k", "x[2]: opt 0..1, y: 0..2, k: -1..3", "optional"),
            ("x, y, k", "x[2]: bool, y: bool, k: -1..3", "Booleans"),
            ("x, y, k", "x[2]: set of 1..1, y: set of 1..2, k: -1..3", "sets"),
            (f"{_FLOATS}, int2float(y), k", "x[2]: 0..1, y: 0..2, k: -1..3", "floats"),
        ]
    ),
    Instance("distribute(k, y, x)", "k[2]: 0..2, y[2]: 0..1, x[2]: 0..2"),
    *(
        Instance(
            f"{name}(x, [1, 2], {counts})", f"x[2]: {domain}{more}", ", ".join(filter(None, (kind, form)))
        )
        for name in ("global_cardinality", "global_cardinality_closed")
        for counts, more, form in [("k", ", k[2]: -1..2", ""), ("[1, 0], [1, 2]", "", "bounds")]
        for domain, kind in [("0..2", ""), ("opt 0..2", "optional"), ("set of 0..1", "sets")]
    ),
    Instance("global_cardinality_low_up(x, [1, 2], [1, 0], [2, 1])", "x[3]: 0..3"),
    Instance("global_cardinality_low_up_closed(x, [1, 2], [1, 0], [2, 1])", "x[3]: 0..3"),
    Instance("nvalue(k, x)", f"{_INTS}, k: 0..4"),
    Instance("nvalue(k, x)", "x[2]: opt 0..2, k: -1..3", "optional"),
]

_CHANNELS = [
    Instance("element(k, x, y)", "k: 0..3, x[2]: 0..2, y: 0..3"),
    Instance("element(k, x, y)", "k: 0..3, x[2]: bool, y: bool", "Booleans"),
    Instance("element(k, x, y)", "k: 0..3, x[2]: set of 1..1, y: set of 1..2", "sets"),
    Instance(f"element(k, {_FLOATS}, int2float(y))", "k: 0..3, x[2]: 0..1, y: 0..2", "floats"),
    Instance("member(x, y)", "x[2]: 0..2, y: 0..3"),
    Instance("member(x, y)", "x[2]: bool, y: bool", "Booleans"),
    Instance("member(x, y)", "x[2]: set of 1..2, y: set of 1..2", "sets"),
    Instance("member(x, y)", "x: set of 1..2, y: 0..3", "of a set"),
    Instance(f"member({_FLOATS}, int2float(y))", "x[2]: 0..2, y: 0..3", "floats"),
    Instance("inverse(x, y)", "x[2]: 0..3, y[2]: 0..2"),
    Instance("inverse(x, y)", "x[2]: opt 0..2, y[2]: opt 1..3", "optional"),
    Instance("inverse_in_range(x, y)", "x[2]: 0..3, y[2]: 0..2"),
    Instance("inverse_set(x, y)", "x[2]: set of 1..2, y[1]: set of 0..2"),
    Instance("int_set_channel(x, y)", "x[2]: 0..2, y[1]: set of 1..3"),
    Instance("link_set_to_booleans(y, x)", "y: set of 1..2, x[3]: bool"),
    Instance("range(x, y, z)", "x[2]: 0..2, y: set of 1..2, z: set of 1..2"),
    Instance("roots(x, y, z)", "x[2]: 0..2, y: set of 1..2, z: set of 1..2"),
    Instance("all_disjoint(x)", _SETS),
    Instance("at_most1(x)", _SETS),
    Instance("disjoint(x, y)", "x: set of 1..2, y: set of 1..3"),
    Instance("partition_set(x, 1..2)", "x[2]: set of 1..3"),
    Instance("sum_pred(k, [{1, 2}, {2, 3}], [1, 2, 0], y)", "k: 0..3, y: 1..4"),
    Instance("sum_set([2, 3, 0], [1, 2, 4], x, y)", "x: set of 0..3, y: 0..7"),
    Instance("write(x, k, 1, y)", "x[2]: 0..1, k: 0..3, y[2]: 0..2"),
    Instance("writes(x, k, [1, 0], y)", "x[2]: 0..1, k[2]: 0..2, y[2]: 0..1"),
    Instance("writes_seq(x, k, [1, 0], y)", "x[2]: 0..1, k[2]: 0..2, y[2]: 0..1"),
]

_SHAPES = "2, [|1, 2|2, 1|], [|0, 0|0, 0|], [{1}, {2}], array2d(1..2, 1..2, [0, 0] ++ x), [1, k]"
_BOXES = "array2d(1..2, 1..2, [1, 1] ++ x), array2d(1..2, 1..2, [2, 2] ++ y)"

_PACKING = [
    Instance("bin_packing(3, x, [2, 1, 2])", _INTS),
    Instance("bin_packing(3, x, [2, 1, 2])", _OPTS, "optional"),
    Instance("bin_packing_capa([3, 2], x, [2, 1, 2])", "x[3]: 0..3"),
    Instance("bin_packing_capa([3, 2], x, [2, 1, 2])", "x[3]: opt 0..3", "optional"),
    Instance("bin_packing_load(y, x, [2, 1])", "y[2]: 0..3, x[2]: 0..2"),
    Instance("bin_packing_load(y, x, [2, 1])", "y[2]: 0..2, x[2]: opt 1..3", "optional"),
    Instance("knapsack([1, 2], [2, 1], x, y, z)", "x[2]: -1..1, y: -1..3, z: 0..3"),
    Instance("cumulative(x, [2, y], [1, z], k)", "x[2]: 0..1, y: 0..2, z: 0..2, k: -1..2"),
    Instance("cumulative(x, [2, y], [2, 2], k)", "x[2]: 0..2, y: 0..2, k: -1..3", "one at a time"),
    Instance(
        "cumulative(x, [2, y], [1, 2], k)", "x[2]: opt 0..1, y: 0..2, k: -1..3", "optional", "cumulative_opt"
    ),
    Instance("cumulatives(x, [2, 1], [1, z], y, [k, 1], true)", "x[2]: 0..1, z: 0..2, y[2]: 1..2, k: 0..2"),
    Instance(
        "cumulatives(x, [2, 1], [1, 1], y, [k, 1], true)",
        "x[2]: opt 0..1, y[2]: 1..2, k: 0..2",
        "optional",
        "cumulatives_opt",
    ),
    *(
        Instance(f"{name}(x, y)", f"x[2]: {domain}, y[2]: -1..2", form, name + file)
        for name in ("disjunctive", "disjunctive_strict")
        for domain, form, file in [("0..2", "", ""), ("opt 0..1", "optional", "_opt")]
    ),
    *(
        Instance(f"{name}(y, k, x, [1, z])", "y: opt 0..1, k: 0..2, x[2]: opt 0..1, z: 0..2")
        for name in ("span", "alternative")
    ),
    *(
        Instance(f"{name}([1, x], [1, y], [2, z], [2, k])", "x: 0..3, y: 0..2, z: 0..2, k: 0..2")
        for name in ("diffn", "diffn_nonstrict")
    ),
    *(Instance(f"{name}({_BOXES})", "x[2]: 0..2, y[2]: 0..2") for name in ("diffn_k", "diffn_nonstrict_k")),
    Instance(f"geost({_SHAPES})", "x[2]: -1..2, k: 1..2"),
    *(
        Instance(f"{name}({_SHAPES}, [0, 0], [y, 2])", "x[2]: -1..2, k: 1..2, y: 1..3", file="geost")
        for name in ("geost_bb", "geost_smallest_bb")
    ),
    Instance("geost_nonoverlap_k(x, [1, 2], y, [2, 1])", "x[2]: 0..2, y[2]: 0..2", file="geost"),
    Instance("network_flow([|1, 2|2, 3|1, 3|], [2, 0, -2], x)", "x[3]: -1..2"),
    Instance(
        "network_flow_cost([|1, 2|1, 2|], [2, -2], [1, 2], x, k)", "x[2]: -1..3, k: 1..5", file="network_flow"
    ),
]

# A triangle with one edge doubled backwards.
_ENDS = "[1, 2, 3, 2], [2, 3, 1, 1]"
_WEIGHTED = f"{_ENDS}, [1, 0, 1, 1]"
_CHOSEN = "ns[3]: bool, es[4]: bool"
_SIZES = [("3, 4, ", ""), ("", "sizes implied")]

_GRAPHS = [
    Instance("circuit(x)", "x[4]: 1..4"),
    Instance("circuit(array1d(-1..1, x))", "x[3]: -2..2", "other indices"),
    Instance("circuit(x)", "x[3]: opt 0..3", "optional", "circuit_opt"),
    Instance("subcircuit(x)", "x[4]: 1..4"),
    Instance("subcircuit(array1d(0..2, x))", "x[3]: -1..3", "other indices"),
    Instance(f"dag({_ENDS}, ns, es)", _CHOSEN),
    *(Instance(f"{d}connected({_ENDS}, ns, es)", _CHOSEN, file="connected") for d in ("", "d")),
    *(Instance(f"subgraph({sizes}{_ENDS}, ns, es)", _CHOSEN, form) for sizes, form in _SIZES),
    *(
        Instance(f"{d}{name}({sizes}{_ENDS}, r, ns, es)", f"r: 2..4, {_CHOSEN}", form, name)
        for name in ("reachable", "tree")
        for d in ("", "d")
        for sizes, form in _SIZES
    ),
    *(
        Instance(f"{d}path({sizes}{_ENDS}, 2, r, ns, es)", f"r: 0..2, {_CHOSEN}", form, "path")
        for d in ("", "d")
        for sizes, form in _SIZES
    ),
    *(
        Instance(
            f"bounded_{d}path({sizes}{_WEIGHTED}, 2, 1, ns, es, k)",
            f"k: 0..2, {_CHOSEN}",
            form,
            "bounded_path",
        )
        for d in ("", "d")
        for sizes, form in _SIZES
    ),
    Instance(f"steiner(3, 4, {_WEIGHTED}, ns, es, k)", f"k: 0..2, {_CHOSEN}"),
    Instance(f"dsteiner(3, 4, {_WEIGHTED}, 2, ns, es, k)", f"k: 0..2, {_CHOSEN}", file="steiner"),
    Instance(f"weighted_spanning_tree(3, 4, {_WEIGHTED}, es, k)", "es[4]: bool, k: 0..3"),
    Instance(
        f"d_weighted_spanning_tree(3, 4, {_WEIGHTED}, r, es, k)",
        "r: 0..3, es[4]: bool, k: 0..3",
        file="weighted_spanning_tree",
    ),
]

# Two inputs feed two hidden neurons, of which one feeds the output.
_NETWORK = "[0.0, 0.0, -1.0, 0.0, 1.0], [1.0, -1.0, 2.0, 1.0, -1.0], [1, 2, 1, 2, 3], [1, 1, 1, 3, 5]"

_CURVES = [
    Instance(
        "piecewise_linear(x / 2, y / 2, [0.0, 1.0, 2.0], [0.0, 2.0, 1.0])", "x: -1..5, y: -1..5", "floats"
    ),
    Instance(
        "piecewise_linear(x / 2, y / 2, [0.0, 1.0, 3.0], [1.0, 2.0, 3.0], [0.0, 2.0, 1.0], [1.0, 0.0, 1.0])",
        "x: -1..7, y: -1..5",
        "floats, with gaps",
        "piecewise_linear_non_continuous",
    ),
    *(
        Instance(
            f"neural_net([v / 2 | v in x], [1, 2], [y / 2], [5], {_NETWORK}, NT_{kind.upper()})",
            "x[2]: -1..2, y: -1..4",
            f"floats, {kind}",
        )
        for kind in ("relu", "step", "linear")
    ),
]

# Arguments that take a standard definition down another branch.
_CORNERS = [
    *(
        Instance(f"{name}(array1d(0..{m - 1}, x), y)", f"x[{m}]: 0..1, y[{n}]: 0..1", form)
        for name in ("lex_less", "lex_lesseq")
        for m, n, form in [(3, 2, "longer"), (2, 3, "shorter")]
    ),
    Instance("increasing(x)", "x[3]: opt bool", "optional Booleans"),
    Instance("sort(array1d(0..1, x), y)", "x[2]: 0..2, y[2]: 0..3", "other indices"),
    Instance("inverse(array1d(0..1, x), array1d(2..3, y))", "x[2]: 1..3, y[2]: 0..2", "other indices"),
    Instance(
        "cumulative([0, 6000 * x], [2, y], [1, z], k)", "x: 0..1, y: 0..1, z: 0..3, k: -1..3", "long horizon"
    ),
    Instance(
        "cumulative(x ++ [6000], [y, 2, 1], [z, 1, 1], k)",
        "x[2]: opt 0..1, y: 0..1, z: 1..2, k: 0..3",
        "optional, long horizon",
        "cumulative_opt",
    ),
    Instance(
        "cumulatives(x, [2, 1], [1, z], y, [k, 1], false)",
        "x[2]: 0..1, z: 0..1, y[2]: 1..2, k: 0..2",
        "at least",
    ),
]

_ALIASES = [
    Instance("alldifferent(x)", _INTS, file="all_different"),
    Instance("alldifferent_except(x, {1})", _INTS, file="all_different_except"),
    Instance("alldifferent_except_0(x)", _INTS, file="all_different_except_0"),
    Instance("atleast(2, x, 1)", _INTS, file="at_least"),
    Instance("atmost(1, x, 1)", _INTS, file="at_most"),
    Instance("atmost1(x)", _SETS, file="at_most1"),
    Instance("lex_chain(array2d(1..2, 1..2, x))", "x[4]: 0..1", file="lex_chain_lesseq"),
    Instance("lex_lt(x, y)", "x[2]: 0..1, y[2]: 0..1", file="lex_less"),
    Instance("lex_leq(x, y)", "x[2]: 0..1, y[2]: 0..1", file="lex_lesseq"),
]

_FUNCTIONS = [
    *(
        Instance(f"y = {call}", variables, "function", file)
        for call, variables, file in [
            ("among(x, {0, 2})", "x[2]: 0..2, y: -1..3", "among_fn"),
            ("arg_max(x)", "x[2]: 0..2, y: 0..3", "arg_max"),
            ("arg_min(x)", "x[2]: 0..2, y: 0..3", "arg_min"),
            ("arg_sort(x)", "x[2]: 0..1, y[2]: 0..2", "arg_sort"),
            ("bin_packing_load(x, [2, 1])", "x[2]: 1..2, y[2]: 0..3", "bin_packing_load_fn"),
            ("count(x, 1)", "x[2]: 0..2, y: -1..3", "count_fn"),
            ("distribute(k, x)", "k[1]: 0..2, x[2]: 0..1, y[1]: -1..2", "distribute_fn"),
            ("global_cardinality(x, [1])", "x[2]: 0..2, y[1]: -1..2", "global_cardinality_fn"),
            ("nvalue(x)", "x[2]: 0..2, y: 0..3", "nvalue_fn"),
            ("range(x, z)", "x[2]: 1..2, z: set of 1..2, y: set of 1..3", "range_fn"),
            ("roots(x, z)", "x[2]: 1..2, z: set of 1..2, y: set of 1..3", "roots_fn"),
            ("sort(x)", "x[2]: 0..1, y[2]: 0..2", "sort_fn"),
        ]
    ),
    # These four are partial. Three promise to be total, and `inverse` leaves its result free.
    *(
        Instance(call, variables, form, file, beyond_repair=True)
        for call, variables, form, file in [
            ("y = arg_val(x, 1)", "x[2]: 0..2, y: 0..2", "function", "arg_val"),
            (
                "y = global_cardinality_closed(x, [1])",
                "x[2]: 0..1, y[1]: 0..2",
                "function",
                "global_cardinality_closed_fn",
            ),
            ("y = inverse(x)", "x[2]: 1..2, y[2]: 0..2", "function", "inverse_fn"),
            (
                "piecewise_linear(x, [0.0, 2.0], [0.0, 2.0]) <= y + 0.5",
                "x: 0..3, y: 0..2",
                "function of floats",
                "",
            ),
        ]
    ),
]


def _truth(instance: Instance) -> Truth:
    if instance in _GRAPHS or instance.name in ("cost_regular", "roots", "sum_set"):
        return Truth.DEFINITION
    return Truth.EACH_SOLVER if instance.form == "sets" and "creasing" in instance.name else Truth.GECODE


# Labels of the forms that earlier releases lack, or get wrong in a file that we cannot replace.
_SINCE = {
    (2, 10): [r"sliding_among.*", r"(bin_packing.*|cumulatives) \(optional\)", r"count_.* \((sets|floats)\)"],
    (2, 9): [
        r"(arg_val|arg_min|minimum_arg|cumulatives|var_\w+_sym).*",
        r"(count_\w+|\w*creasing|nvalue|regular) \(optional.*",
        r"strictly_\w+ \((floats|sets)\)",
        r"cumulative \(long horizon\)",
        r"element \(floats\)",
        r"nvalue \(function\)",
        r"regular_nfa \(sizes implied\)",
    ],
}


def _since(instance: Instance) -> tuple[int, ...]:
    releases = (
        release for release, labels in _SINCE.items() if re.fullmatch("|".join(labels), instance.label)
    )
    return next(releases, ())


def _completed(instance: Instance) -> Instance:
    on_integers = instance.call.replace(_OPT_FLOATS, "x").replace("int2float", "")
    same_as = on_integers if on_integers != instance.call else ""
    return replace(instance, same_as=same_as, truth=_truth(instance), since=_since(instance))


_GROUPS = (
    _AUTOMATA,
    _ORDER,
    _COUNTING,
    _CHANNELS,
    _PACKING,
    _GRAPHS,
    _CURVES,
    _CORNERS,
    _ALIASES,
    _FUNCTIONS,
)
INSTANCES = sorted((_completed(each) for group in _GROUPS for each in group), key=lambda each: each.label)


def instances_in(release: tuple[int, ...]) -> list[Instance]:
    return [instance for instance in INSTANCES if instance.since <= release]
