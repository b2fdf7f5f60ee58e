% Internal. Graphs in which node k of 1..n has the one successor next[k]. A loop marks a root.

include "../../slide_catalog/support/sorting.mzn";

% The successors in the order of their nodes. One that is no node becomes the nearest node.
function array[int] of var int: slide_cat_successors(array[int] of int: index, array[int] of var int: succ) =
  [slide_cat_clamp(succ[k], 1, length(succ)) | k in slide_cat_index_order(index)];

% The successors, with a value of its own for each root: two are equal just where two arcs meet.
function array[int] of var int: slide_cat_parents(array[int] of var int: next) =
  [slide_cat_pick(next[k] = k, length(next) + k, next[k]) | k in index_set(next)];

% The predecessor of each index[k] in a permutation, read from the low digits of sorted keys.
function array[int] of var int: slide_cat_predecessors(array[int] of int: index, array[int] of var int: succ) =
  let {
    int: n = length(succ);
    array[int] of var int: keys = slide_cat_sorted([n * slide_cat_clamp(succ[k], 1, n) + index[k] - 1 | k in 1..n]);
  } in [slide_cat_remainder(keys[node], n) + 1 | node in index];

% For each node, the steps to its root, or n if it reaches none. The equations have just one solution.
function array[int] of var int: slide_cat_depths(array[int] of var int: next) :: promise_total =
  let {
    int: n = length(next);
    array[1..n] of var 0..n: depth;
    constraint forall(k in 1..n)(depth[k] = min(n * slide_cat_bit(next[k] != k), depth[next[k]] + 1));
  } in depth;

% For each node, its root, or itself if it reaches none.
function array[int] of var int: slide_cat_roots(
  array[int] of var int: next, array[int] of var int: depth
) :: promise_total =
  let {
    int: n = length(next);
    array[1..n] of var 1..n: root;
    constraint forall(k in 1..n)(root[k] = slide_cat_pick(0 < depth[k] /\ depth[k] < n, root[next[k]], k));
  } in root;

% For each node, where it is after this many steps.
function array[int] of var int: slide_cat_walked(array[int] of var int: next, int: steps) =
  if steps = 0 then set2array(index_set(next))
  elseif steps = 1 then next
  else slide_cat_doubled(next, slide_cat_walked(next, steps div 2), steps mod 2 = 1)
  endif;

function array[int] of var int: slide_cat_doubled(array[int] of var int: next, array[int] of var int: half, bool: odd) =
  let { array[int] of var int: twice = [slide_cat_at(half, node) | node in half] } in
  if odd then [slide_cat_at(next, node) | node in twice] else twice endif;

% For each node, the least node on its walk along `successor`. Each round doubles the steps looked at.
function array[int] of var int: slide_cat_least_reached(array[int] of var int: successor) =
  slide_cat_least_within(set2array(index_set(successor)), successor, 1);

function array[int] of var int: slide_cat_least_within(
  array[int] of var int: least, array[int] of var int: jump, int: steps
) =
  if steps >= length(jump) then least
  else
    slide_cat_least_within(
      [min(least[k], slide_cat_at(least, jump[k])) | k in index_set(jump)],
      if 2 * steps < length(jump) then [slide_cat_at(jump, node) | node in jump] else jump endif,
      2 * steps)
  endif;

% Row k holds the first nodes of the walk from k, itself included.
function array[int, int] of var int: slide_cat_walks(array[int] of var int: next, int: nodes) :: promise_total =
  let {
    array[1..length(next), 1..nodes] of var 1..max(1, length(next)): walk;
    constraint forall(k in index_set(next), s in 1..nodes)(
      walk[k, s] = if s = 1 then k else next[walk[k, s - 1]] endif);
  } in walk;

% Every successor is a node, and every node reaches a root.
predicate slide_cat_is_forest(array[int] of var int: succ, array[int] of var int: next) =
  slide_cat_within(succ, index_set(succ)) /\ forall(depth in slide_cat_depths(next))(depth < length(next));
