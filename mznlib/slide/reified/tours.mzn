% circuit and subcircuit, in any context. x[i] is the successor of node i.
% Each has O(n) variables and constraints, of which n are lookups in one array of n. Neither claims a consistency.

include "../../slide/reified/recurrences.mzn";

/** x[i] where `keep[i]`, and `fallback[i]` elsewhere. Both must then be nodes. */
function array[int] of var int: slide_successors_or(
  array[int] of var int: x, array[int] of var bool: keep, array[int] of int: fallback
) :: promise_total =
  let {
    int: offset = min(index_set(x)) - 1;
    array[index_set(x)] of var index_set(x): next;
    constraint forall(i in index_set(x))(
      (keep[i - offset] -> next[i] = x[i]) /\ (keep[i - offset] \/ next[i] = fallback[i - offset])
    );
  } in next;

/** The nodes met in n steps from `start`, indexed 0..n. The walk stays put where a successor is no node. */
function array[int] of var int: slide_tour_walk(array[int] of var int: x, var int: start) :: promise_total =
  let {
    set of int: nodes = index_set(x);
    array[int] of var int: next =
      slide_successors_or(x, [v >= min(nodes) /\ v <= max(nodes) | v in x], [i | i in nodes]);
    array[0..length(x)] of var nodes: at;
    constraint slide_define(at[0], start);
    constraint forall(k in 1..length(x))(slide_define(at[k], next[at[k - 1]]));
  } in at;

/** The walk from `start` first comes back after `size` steps, and that is not at once. */
predicate slide_first_returns(array[int] of var int: x, var int: start, var int: size) =
  let { array[int] of var int: at = slide_tour_walk(x, start) } in
  size != 1 /\ forall(k in 1..length(x))((k < size -> at[k] != start) /\ (k = size -> at[k] = start));

/** A single node is no circuit, as in the standard definition. */
predicate slide_circuit(array[int] of var int: x) =
  if length(x) = 0 then true else slide_first_returns(x, min(index_set(x)), length(x)) endif;

/** The number of nodes that are not their own successor. */
function var int: slide_tour_size(array[int] of var int: x) :: promise_total =
  let {
    var 0..length(x): size;
    constraint size = sum(i in index_set(x))(bool2int(x[i] != i));
  } in size;

/** The first such node, or else the last node. */
function var int: slide_tour_start(array[int] of var int: x) :: promise_total =
  let {
    int: last = max(index_set(x));
    var index_set(x): start;
    constraint slide_define(start, slide_minimum([i + (last - i) * bool2int(x[i] = i) | i in index_set(x)]));
  } in start;

predicate slide_subcircuit(array[int] of var int: x) =
  if length(x) = 0 then true else slide_first_returns(x, slide_tour_start(x), slide_tour_size(x)) endif;
