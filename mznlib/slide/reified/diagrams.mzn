% Decision diagrams, in any context. Node 1 is the root and node 0 the terminal; edge e reads the variable at
% the level of from[e]. Size: O(nodes + edges), plus the labels. None claims a consistency.

include "../../slide/encodings/signatures.mzn";

/** For each edge, whether a path that agrees with x runs from the root through it to the terminal. */
function array[int] of var bool: slide_edges_taken(
  array[int] of var int: x, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to
) :: promise_total =
  let {
    set of int: edges = index_set(from);
    array[int] of var bool: agrees = [slide_member(x[level[from[e]]], label[e]) | e in edges];
    array[index_set(level)] of var bool: reached;
    array[0..length(level)] of var bool: finishes;
    constraint finishes[0];
    % Not `exists`, which MiniZinc would unfold along each chain of single edges.
    constraint forall(v in index_set(level))(
      bool_clause_reif([v = 1] ++ [reached[from[e]] /\ agrees[e] | e in edges where to[e] = v], [], reached[v]) /\
      bool_clause_reif([false] ++ [agrees[e] /\ finishes[to[e]] | e in edges where from[e] = v], [], finishes[v])
    );
    % Named here: as the result of a total function, MiniZinc would post these conjunctions.
    array[int] of var bool: taken = [reached[from[e]] /\ agrees[e] /\ finishes[to[e]] | e in edges];
  } in taken;

/** One level would decide it. Asking at each lets a true constraint prune them all. */
predicate slide_diagram_accepts(
  array[int] of var int: x, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to
) =
  let { array[int] of var bool: taken = slide_edges_taken(x, level, from, label, to) } in
  forall(i in index_set(x))(exists(e in index_set(from) where level[from[e]] = i)(taken[e]));

/** The cost of the path of a deterministic diagram, or 0 if there is none. */
function var int: slide_diagram_cost(
  array[int] of var int: x, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: cost, array[int] of int: to
) :: promise_total =
  let { array[int] of var bool: taken = slide_edges_taken(x, level, from, label, to) } in
  sum(i in index_set(x))(
    let {
      array[int] of int: edges = [e | e in index_set(from) where level[from[e]] = i];
      var {0} union {cost[e] | e in edges}: paid;
      constraint paid = sum(e in edges)(cost[e] * bool2int(taken[e]));
    } in paid
  );
