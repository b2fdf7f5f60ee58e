% The graph globals, in any context. Edge e joins from[e] to to[e]; `ns` and `es` choose nodes and edges.
% Each has O(nodes + edges) variables and constraints, all fixed once the arguments are.
% None claims a consistency. In this file `from`, `to`, `w` and `es` are indexed from 1.

include "../../slide/reified/distances.mzn";
include "../../slide/reified/prefixes.mzn";

function array[int] of var bool: slide_marking(var int: node, set of int: nodes) :: promise_total =
  array1d(nodes, [node = v | v in nodes]);

function var int: slide_weight(array[int] of int: w, array[int] of var bool: es) :: promise_total =
  let {
    var sum(c in w)(min(c, 0))..sum(c in w)(max(c, 0)): weight;
    constraint weight = sum(e in index_set(es))(w[e] * bool2int(es[e]));
  } in weight;

function var int: slide_how_many(array[int] of var bool: flags) :: promise_total =
  slide_weight([1 | f in flags], array1d(flags));

function array[int] of var bool: slide_edges_at(int: node, array[int] of int: ends, array[int] of var bool: es) =
  [es[e] | e in index_set(es) where ends[e] = node];

test slide_ends_are_nodes(array[int] of int: from, array[int] of int: to, set of int: nodes) =
  forall(v in from ++ to)(
    assert(v in nodes, "reified graph constraint: from and to must hold nodes in \(nodes), but one is \(v)")
  );

/** The chosen edges join chosen nodes, and lead from a marked chosen node to every other. */
predicate slide_spreads_from(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: is_root,
  array[int] of var bool: ns, array[int] of var bool: es
) =
  if slide_ends_are_nodes(from, to, index_set(ns)) /\ length(ns) > 0 then
    let { array[int] of var int: distance = slide_distances(from, to, es, is_root) } in
    exists(is_root) /\
    forall(v in index_set(ns))((is_root[v] -> ns[v]) /\ (ns[v] -> distance[v] < length(ns))) /\
    forall(e in index_set(es))((es[e] -> ns[from[e]]) /\ (es[e] -> ns[to[e]]))
  else false endif;

predicate slide_dreachable(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) = slide_spreads_from(from, to, slide_marking(root, index_set(ns)), ns, es);

predicate slide_reachable(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) = slide_dreachable(from ++ to, to ++ from, root, ns, es ++ es);

/** False when no node is chosen, as is the standard definition. */
predicate slide_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = slide_spreads_from(from ++ to, to ++ from, slide_first_true(ns), ns, es ++ es);

/** Some chosen node reaches all the others. */
predicate slide_dconnected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = slide_spreads_from(from, to, slide_candidate_root(from, to, ns, es), ns, es);

/** As in the standard definition, the head of a chosen arc must be chosen, and its tail need not be. */
predicate slide_dag(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) =
  forall(e in index_set(es))(es[e] -> ns[to[e]]) /\
  forall(depth in slide_depths(from, to, es, index_set(ns)))(depth < length(ns));

predicate slide_unrooted_tree(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = slide_connected(from, to, ns, es) /\ slide_how_many(es) + 1 = slide_how_many(ns);

predicate slide_tree(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) = slide_reachable(from, to, root, ns, es) /\ slide_how_many(es) + 1 = slide_how_many(ns);

/** Each chosen node but `spared` is an end of one chosen edge, and the other nodes of none. */
predicate slide_one_edge_each(
  array[int] of int: ends, var int: spared, array[int] of var bool: ns, array[int] of var bool: es
) = forall(v in index_set(ns))(slide_how_many([spared = v] ++ slide_edges_at(v, ends, es)) = bool2int(ns[v]));

predicate slide_dtree(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) = slide_dreachable(from, to, root, ns, es) /\ slide_one_edge_each(to, root, ns, es);

predicate slide_dpath(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) = slide_dtree(from, to, source, ns, es) /\ slide_one_edge_each(from, sink, ns, es);

/** Connected, with two edges at each chosen node, where being the source or the sink counts as one. */
predicate slide_path(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) =
  slide_reachable(from, to, source, ns, es) /\
  forall(v in index_set(ns))(
    slide_how_many([source = v, sink = v] ++ slide_edges_at(v, from ++ to, es ++ es)) = 2 * bool2int(ns[v])
  );
