% Distances along the chosen arcs of a graph, as total functions of the choice.
% Each is the only solution of its equations, and bounds propagation finds it once the arcs are fixed.
% In this file `from`, `to` and `es` are indexed from 1.

include "../../slide/reified/prefixes.mzn";
include "../../slide/reified/recurrences.mzn";

/** For each node v, the least of `start[v]` and, over the chosen arcs into v, one more than the tail's
    label. `start` lies in 0..most. Size: one variable per node and per arc. */
function array[int] of var int: slide_least_labels(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: es,
  array[int] of var int: start, int: most
) :: promise_total =
  let {
    array[index_set(start)] of var 0..most: label;
    constraint forall(v in index_set(start))(
      slide_define(label[v], slide_minimum([start[v]] ++ [
        label[from[e]] + 1 + most * (1 - bool2int(es[e]))
      | e in index_set(es) where to[e] = v /\ from[e] != v]))
    );
  } in label;

/** For each node, the fewest chosen arcs that lead to it from a source; the number of nodes if none do. */
function array[int] of var int: slide_distances(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: es, array[int] of var bool: is_source
) :: promise_total =
  let { int: n = length(is_source) } in
  slide_least_labels(from, to, es, array1d(index_set(is_source), [n - n * bool2int(s) | s in is_source]), n);

/** For each node, the most chosen arcs on a walk that ends there, capped at the number of nodes.
    The cap is reached exactly on and behind a cycle. Size: one variable per node and per arc. */
function array[int] of var int: slide_depths(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: es, set of int: nodes
) :: promise_total =
  let {
    int: n = card(nodes);
    array[nodes] of var 0..n: depth;
    constraint forall(v in nodes)(
      slide_define(depth[v], min(n, slide_maximum([0] ++ [
        if from[e] = v then n * bool2int(es[e]) else depth[from[e]] + 1 - (n + 1) * (1 - bool2int(es[e])) endif
      | e in index_set(es) where to[e] = v])))
    );
  } in depth;

/** Marks the chosen node that reaches all the others, if there is one, and else some chosen node.
    It is the last node that no earlier one reaches. Spacing the start labels n apart, more than any
    distance, makes those the nodes that keep their own label. The labels range over 0..n * n. */
function array[int] of var bool: slide_candidate_root(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) :: promise_total =
  let {
    int: n = length(ns);
    array[int] of int: own = array1d(index_set(ns), [n * i | i in 0..n - 1]);
    array[int] of var int: label = slide_least_labels(from, to, es, own, n * n);
    array[int] of var bool: unreached = [ns[v] /\ label[v] = own[v] | v in index_set(ns)];
  } in array1d(index_set(ns), reverse(slide_first_true(reverse(unreached))));
