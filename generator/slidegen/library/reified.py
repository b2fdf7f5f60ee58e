"""Internal. The `fzn_*` files that make the standard globals work under a condition.

Each is a thin wrapper; the logic is in mznlib/slide/reified/. A wrapper is flattened in the root context.
MiniZinc 2.10 requires its parameters to have the names of the standard ones.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from slidegen.render import render_file

_TYPES = {
    "int": "int",
    "bool": "bool",
    "set": "set of int",
    "int?": "opt int",
    "float": "float",
    "float?": "opt float",
    "neuron": "NEURON_TYPE",
}


@dataclass(frozen=True)
class Predicate:
    name: str
    signature: str
    """Such as "var int[] x, int[,] d, set F"; a question mark makes a type optional."""
    body: str

    @property
    def parameters(self) -> list[str]:
        return [_parameter(text) for text in self.signature.split(", ")]


@dataclass(frozen=True)
class Redefinition:
    file: str
    """Without `fzn_` and `.mzn`."""
    parts: Sequence[str]
    """Files of mznlib/slide/ that it needs, without `.mzn`."""
    predicates: Sequence[Predicate]
    note: str = ""
    standard_files: Sequence[str] = ()

    @property
    def included_files(self) -> list[str]:
        return [*self.standard_files, *(f"slide/{part}.mzn" for part in self.parts)]


def files() -> dict[str, str]:
    groups = (_automata, _tables, _precedence, _tours, _graphs, _floats, _extremes, _repairs)
    return {
        f"mznlib/fzn_{redefinition.file}.mzn": render_file(
            "reified/redefinition.mzn.j2", redefinition=redefinition
        )
        for group in (*groups, _counts, _always_loaded)
        for redefinition in group()
    }


def _parameter(text: str) -> str:
    *var, kind, name = text.split()
    scalar, bracket, indices = kind.removesuffix("]").partition("[")
    array = f"array[{', '.join(index or 'int' for index in indices.split(','))}] of " if bracket else ""
    return f"{array}{' '.join([*var, _TYPES[scalar]])}: {name}"


def _reif(name: str, signature: str, test: str, implied: str = "", prefix: str = "fzn_") -> Predicate:
    """Ties b to the test by two negations, which the compiler leaves alone.

    `<->` can make a chain of aliases on which 2.9.2 crashes, and 2.6.4 loses one of two implications.
    """
    body = f"let {{\n  var bool: holds = ({test});\n  var bool: fails;\n"
    body += "} in bool_not(holds, fails) /\\ bool_not(fails, b)"
    if implied:
        body += f" /\\ {implied}"
    return Predicate(f"{prefix}{name}_reif", f"{signature}, var bool b", body)


def _wrapper(name: str, part: str, signature: str, test: str, file: str = "") -> Redefinition:
    return Redefinition(f"{file or name}_reif", [part], [_reif(name, signature, test)])


def _with_half(name: str, part: str, signature: str, test: str) -> Redefinition:
    """Only where the half-reified form measures faster: see docs/reified-globals.md."""
    half = Predicate(f"fzn_{name}_imp", f"{signature}, var bool b", f"b -> {test}")
    return Redefinition(f"{name}_reif", [part], [_reif(name, signature, test), half])


def _hidden(file: str) -> str:
    """The standard file that ours hides."""
    return f"../std/fzn_{file}.mzn"


def _automata() -> Iterator[Redefinition]:
    def signature(alphabet: str, target: str) -> str:
        return f"var int[] xs, int Q, {alphabet} S, {target}[,] d, int q0, set F"

    # One standard front renumbers the states but not the rows of d.
    arguments = "xs, array2d(1..Q, index_set_2of2(d), d), q0, F"
    regular, nfa = f"slide_regular({arguments})", f"slide_nfa({arguments})"
    yield _wrapper("regular", "automata", signature("int", "int"), regular)
    yield Redefinition(
        "regular_set_reif",
        ["automata"],
        [_reif(name, signature("set", "int"), regular) for name in ("regular_set", "regular")],
    )
    yield _wrapper("regular_nfa", "automata", signature("int", "set"), nfa)
    yield _wrapper("regular_nfa", "automata", signature("set", "set"), nfa, "regular_nfa_set")
    yield _wrapper(
        "cost_regular",
        "automata",
        f"{signature('int', 'int')}, int[,] cost, var int total_cost",
        "slide_cost_regular(xs, d, q0, F, cost, total_cost)",
    )
    diagram = "var int[] xs, int N, int[] level, int E, int[] from, set[] label"
    accepts = "slide_diagram_accepts(xs, level, from, label, to)"
    yield _wrapper("mdd_nondet", "reified/diagrams", f"{diagram}, int[] to", accepts)
    yield _wrapper(
        "cost_mdd",
        "reified/diagrams",
        f"{diagram}, int[] cost, int[] to, var int total_cost",
        f"{accepts} /\\ total_cost = slide_diagram_cost(xs, level, from, label, cost, to)",
    )
    yield _wrapper(
        "sliding_sum",
        "reified/window_sums",
        "int low, int up, int window_size, var int[] xs",
        "slide_window_sums_within(low, up, window_size, array1d(xs))",
    )


def _tables() -> Iterator[Redefinition]:
    shape = "1..card(index_set_1of2(tuples)), 1..length(xs)"
    for kind, xs, cells in [
        ("int", "array1d(xs)", "tuples"),
        ("bool", "[bool2int(v) | v in xs]", "[bool2int(v) | v in tuples]"),
    ]:
        test = f"slide_in_table({xs}, array2d({shape}, {cells}))"
        yield _wrapper(f"table_{kind}", "encodings/tables", f"var {kind}[] xs, {kind}[,] tuples", test)
    yield Redefinition(
        "table_int_opt",
        ["reified/rows"],
        [_reif("table_int_opt", "var int?[] xs, int?[,] tuples", "slide_matches_row(xs, tuples)")],
        "The standard library has no reified file for this.",
        [_hidden("table_int_opt")],
    )


def _precedence() -> Iterator[Redefinition]:
    part = "reified/precedence"
    for kind in ("int", "set"):
        x = f"var {kind}[] xs"
        pair = f"slide_precede_{kind}"
        neighbours = "i in index_set(order) where i + 1 in index_set(order)"
        chain = f"forall({neighbours})({pair}(order[i], order[i + 1], xs))"
        yield _wrapper(
            f"value_precede_{kind}", part, f"int before, int after, {x}", f"{pair}(before, after, xs)"
        )
        yield (_with_half if kind == "int" else _wrapper)(
            f"value_precede_chain_{kind}", part, f"int[] order, {x}", chain
        )
        yield _wrapper(f"seq_precede_chain_{kind}", part, x, f"slide_seq_precede_{kind}(array1d(xs))")


def _tours() -> Iterator[Redefinition]:
    x, parts = "var int[] xs", ["reified/conditional_tours"]
    half = Predicate("fzn_circuit_imp", f"{x}, var bool b", "slide_circuit_if(xs, b)")
    yield Redefinition("circuit_reif", parts, [_reif("circuit", x, "slide_circuit(xs)", half.body), half])
    yield Redefinition(
        "subcircuit_reif",
        parts,
        [_reif("subcircuit", x, "slide_subcircuit(xs)", "slide_permutation_if(xs, b)")],
    )


def _graphs() -> Iterator[Redefinition]:
    part = "reified/graphs"
    # `from` and `to` are fixed, but MiniZinc types them as variables when a graph has no edges.
    sizes, ends, chosen = "int N, int E", "var int[] from, var int[] to", "var bool[] ns, var bool[] es"

    def call(name: str, *nodes: str, ns: str = "ns") -> str:
        arguments = ["fix(array1d(from))", "fix(array1d(to))", *nodes, ns, "array1d(es)"]
        return f"slide_{name}({', '.join(arguments)})"

    for name in ("connected", "dconnected", "dag"):
        yield _wrapper(name, part, f"{ends}, {chosen}", call(name))
    rooted = dict.fromkeys(("reachable", "dreachable", "tree", "dtree"), ("root",))
    for name, nodes in (rooted | dict.fromkeys(("path", "dpath"), ("source", "sink"))).items():
        signature = ", ".join([ends, *(f"var int {node}" for node in nodes), chosen])
        yield _wrapper(name, part, signature, call(name, *nodes), f"{name}_enum")
        yield _wrapper(name, part, f"{sizes}, {signature}", call(name, *nodes), f"{name}_int")
    every_node = "[true | v in 1..N]"
    for name, variables, tree in [
        ("steiner", chosen, call("unrooted_tree")),
        ("dsteiner", f"var int root, {chosen}", call("dtree", "root")),
        ("wst", "var bool[] es", call("unrooted_tree", ns=every_node)),
        ("dwst", "var int root, var bool[] es", call("dtree", "root", ns=every_node)),
    ]:
        signature = f"{sizes}, {ends}, int[] w, {variables}, var int weight_bound"
        yield _wrapper(name, part, signature, f"{tree} /\\ weight_bound = slide_weight(w, es)")


def _floats() -> Iterator[Redefinition]:
    point, part = "var float x, var float y", "reified/piecewise"
    yield _wrapper(
        "piecewise_linear",
        part,
        f"{point}, float[] x_knot, float[] y_knot",
        "slide_on_polyline(x, y, x_knot, y_knot)",
    )
    yield _wrapper(
        "piecewise_linear_non_continuous",
        part,
        f"{point}, float[] x_start, float[] x_end, float[] y_start, float[] y_end",
        "slide_on_segments(x, y, x_start, x_end, y_start, y_end)",
    )
    network = (
        "var float[] inputs, int[] input_id, var float[] outputs, int[] output_id, "
        "float[] bias, float[] edge_weight, int[] edge_parent, int[] first_edge, neuron neuron_type"
    )
    names = ", ".join(parameter.split()[-1] for parameter in network.split(", "))
    yield _wrapper("neural_net", "reified/networks", network, f"slide_network_computes({names})")
    part = "reified/float_order"
    for increasing, lex, strict in [
        ("increasing", "lesseq", "false"),
        ("strictly_increasing", "less", "true"),
    ]:
        test = f"slide_floats_increase(array1d(xs), {strict})"
        yield _wrapper(f"{increasing}_float", part, "var float[] xs", test)
        yield _wrapper(f"{increasing}_float_opt", part, "var float?[] xs", test)
        test = f"slide_floats_lex(array1d(xs), array1d(ys), {strict})"
        yield _wrapper(f"lex_{lex}_float", part, "var float[] xs, var float[] ys", test)
    yield _wrapper(
        "member_float", part, "var float[] x, var float y", "exists(v in x)(slide_same_float(v, y))"
    )
    yield _wrapper(
        "arg_sort_float",
        "reified/float_positions",
        "var float[] xs, var int[] permutation",
        "forall(i in index_set(xs))(permutation[slide_float_rank(xs, i)] = i)",
    )


def _extremes() -> Iterator[Redefinition]:
    for extreme in ("max", "min"):
        name = f"{extreme}imum_arg"
        position = f"idx = slide_first_position(xs, {extreme}(xs))"
        yield Redefinition(
            f"arg_{extreme}_float",
            ["reified/float_positions"],
            [
                Predicate(f"fzn_{name}_float", "var float[] xs, var int idx", position),
                *(
                    _reif(f"{name}_{kind}", f"var {kind}[] xs, var int idx", f"idx = arg_{extreme}(xs)")
                    for kind in ("int", "bool", "float")
                ),
            ],
            f"{name} has no reified file. The standard float form fails on ties in Gecode.",
        )


def _repairs() -> Iterator[Redefinition]:
    part = "reified/repairs"
    for file, forgotten in [
        ("all_disjoint_reif", "disjoint_reif"),
        ("arg_sort_float", "arg_sort_float_reif"),
        ("strictly_increasing_int_opt", "strictly_increasing_int_opt_reif"),
    ]:
        note = "Some releases never include the reified form that this needs."
        yield Redefinition(file, [], [], note, [_hidden(file), f"fzn_{forgotten}.mzn"])
    yield _wrapper(
        "strictly_increasing_int_opt", part, "var int?[] xs", "slide_present_ones_rise(array1d(xs))"
    )
    loads = "slide_loads_are(load, bin, weight)"
    yield Redefinition(
        "bin_packing_load_opt",
        [part],
        [_reif("bin_packing_load_opt", "var int[] load, var int?[] bin, int[] weight", loads)],
        "The standard library has no reified file for this.",
        [_hidden("bin_packing_load_opt")],
    )
    yield _wrapper(
        "span",
        part,
        "var int? span_start, var int span_duration, var int?[] start, var int[] duration",
        "slide_spans(span_start, span_duration, start, duration)",
    )
    in_order = _reif("sort", "var int[] xs, var int[] ys", "array1d(ys) = array1d(sort(xs))")
    yield Redefinition("sort_reif", [], [in_order], standard_files=["sort_fn.mzn"])
    yield _wrapper("symmetric_all_different", part, "var int[] xs", "slide_pairs_up(xs)")
    yield _wrapper(
        "sum_set",
        part,
        "int[] values, int[] weights, var set selected, var int total",
        "total = slide_total([weights[i] * bool2int(values[i] in selected) | i in index_set(values)])",
    )
    yield _wrapper(
        "cumulative",
        "reified/resources",
        "var int[] start, var int[] duration, var int[] resource, var int capacity",
        "slide_fits_resource(array1d(start), array1d(duration), array1d(resource), capacity)",
    )
    bounded = "var int[] xs, int[] cover, int[] lower_bound, int[] upper_bound"
    within = "slide_counts_within(xs, cover, lower_bound, upper_bound)"
    yield _wrapper("global_cardinality_low_up", part, bounded, within)
    closed = f"{within} /\\ slide_all_among(xs, array2set(cover))"
    yield _wrapper("global_cardinality_low_up_closed", part, bounded, closed)


def _counts() -> Iterator[Redefinition]:
    """These work in the standard library, but expose every model to a crash: see occurrences.mzn."""

    def counting(name: str, signature: str, body: str) -> Redefinition:
        return Redefinition(name, ["reified/occurrences"], [Predicate(f"fzn_{name}", signature, body)])

    found = "slide_occurrences(xs, value)"
    yield counting(
        "count_eq_reif", "var int[] xs, var int value, var int n, var bool b", f"b <-> {found} = n"
    )
    for name, relation in [("exactly", "="), ("at_most", "<="), ("at_least", ">=")]:
        signature, test = "int n, var int[] xs, int value", f"{found} {relation} n"
        yield counting(f"{name}_int", signature, test)
        yield counting(f"{name}_int_reif", f"{signature}, var bool b", f"b <-> {test}")
    yield counting(
        "distribute",
        "var int[] count, var int[] cover, var int[] xs",
        "forall(i in index_set(count))(fzn_count_eq(array1d(xs), cover[i], count[i]))",
    )


def _always_loaded() -> Iterator[Redefinition]:
    """Some globals include no file that we can replace, so their reified forms ride on one that all do."""

    def among(kind: str, values: str, counted: str) -> Predicate:
        test = f"slide_window_sums_within(low, up, window_size, [bool2int({counted}) | v in xs])"
        signature = f"int low, int up, int window_size, var {kind}[] xs, {values}"
        return _reif(f"sliding_among_{kind}", signature, test)

    def extreme(kind: str, function: str, equality: str) -> Predicate:
        signature = f"var {kind} m, var {kind}[] xs"
        test = equality.format("m", f"{function}(array1d(xs))")
        return _reif(f"{kind}_{function}imum", signature, test, prefix="array_")

    yield Redefinition(
        "array_int_union",
        ["reified/float_order", "reified/window_sums"],
        [
            among("int", "set values", "slide_is_among(v, values)"),
            among("bool", "bool value", "v = value"),
            *(extreme("int", function, "{} = {}") for function in ("max", "min")),
            *(extreme("float", function, "slide_same_float({}, {})") for function in ("max", "min")),
        ],
        "Every model loads this file. sliding_among, maximum and minimum have none that we can replace.",
        [_hidden("array_int_union")],
    )
    yield Redefinition(
        "count_eq",
        ["encodings/automaton", "reified/tours"],
        [
            _reif(
                "regular",
                "var int[] x, int Q, int S, int[] d, int q0, set F",
                "slide_accepts(array1d(x), slide_singletons(1..S), array2d(1..Q, 1..S, d), q0, F)",
                prefix="gecode_",
            ),
            _reif(
                "circuit",
                "int offset, var int[] x",
                "slide_circuit(array1d(offset..offset + length(x) - 1, x))",
                prefix="gecode_",
            ),
        ],
        "Gecode 6.2 replaces regular.mzn and circuit.mzn. It loads this file, which later Gecodes replace.",
        [_hidden("count_eq")],
    )
