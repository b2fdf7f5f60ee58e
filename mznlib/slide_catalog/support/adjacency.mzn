% Internal. Graphs on the nodes 1..n, as a matrix in which arc[u, v] says whether an arc leads from u to v.
% A pair that can never be an arc adds nothing to the model. Each label is the only solution of its equations,
% and bounds propagation finds it once the arcs are fixed.

include "../../slide_catalog/support/terms.mzn";

function array[int, int] of var bool: slide_cat_square(int: n, array[int] of var bool: cells) =
  array2d(1..n, 1..n, cells);

% Members that are no nodes are left out.
function array[int, int] of var bool: slide_cat_adjacency(array[int] of int: index, array[int] of var set of int: succ) =
  let { array[int] of set of int: possible = [ub(members) | members in succ] } in
  slide_cat_square(length(index), [
    if v in possible[k] then v in succ[k] else false endif | k in slide_cat_index_order(index), v in index_set(index)
  ]);

% Whether each cell may be true, to skip the others cheaply.
function array[int, int] of bool: slide_cat_possible(array[int, int] of var bool: arc) =
  array2d(index_set_1of2(arc), index_set_2of2(arc), [if is_fixed(cell) then fix(cell) else true endif | cell in arc]);

function array[int, int] of var bool: slide_cat_reversed(array[int, int] of var bool: arc) =
  slide_cat_square(card(index_set_1of2(arc)), [arc[v, u] | u, v in index_set_1of2(arc)]);

function array[int, int] of var bool: slide_cat_undirected(array[int, int] of var bool: arc) =
  let { array[int, int] of bool: possible = slide_cat_possible(arc) } in
  slide_cat_square(card(index_set_1of2(arc)), [
    if possible[u, v] \/ possible[v, u] then arc[u, v] \/ arc[v, u] else false endif | u, v in index_set_1of2(arc)
  ]);

predicate slide_cat_is_symmetric(array[int, int] of var bool: arc) =
  let { array[int, int] of bool: possible = slide_cat_possible(arc) } in
  forall(u in index_set_1of2(arc), v in 1..u - 1 where possible[u, v] \/ possible[v, u])(arc[u, v] <-> arc[v, u]);

% For each node, how many arcs lead to other nodes.
function array[int] of var int: slide_cat_degrees(array[int, int] of var bool: arc) =
  let { array[int, int] of bool: possible = slide_cat_possible(arc) } in
  [slide_cat_count([arc[u, v] | v in index_set_1of2(arc) where v != u /\ possible[u, v]]) | u in index_set_1of2(arc)];

% For each node v, the least of start[v] and of one more than the label of a node with an arc to v.
function array[int] of var int: slide_cat_labels(
  array[int, int] of var bool: arc, array[int] of int: start
) :: promise_total =
  let {
    array[int, int] of bool: possible = slide_cat_possible(arc);
    int: most = max([0] ++ start);
    array[index_set(start)] of var 0..most: label;
    constraint forall(v in index_set(start))(label[v] = min([start[v]] ++ [
      label[u] + 1 + most * (1 - slide_cat_bit(arc[u, v])) | u in index_set(start) where u != v /\ possible[u, v]
    ]));
  } in label;

% For each node, the fewest arcs that lead to it from the source, or n if none do.
function array[int] of var int: slide_cat_distances(array[int, int] of var bool: arc, int: source) =
  let { int: n = card(index_set_1of2(arc)) } in slide_cat_labels(arc, [if v = source then 0 else n endif | v in 1..n]);

predicate slide_cat_reaches_all(array[int, int] of var bool: arc) =
  let { array[int] of var int: distance = slide_cat_distances(arc, 1) } in
  forall(steps in distance)(steps < length(distance));

% In a symmetric graph, n * (r - 1) plus the distance from r, which is the least node of the component.
function array[int] of var int: slide_cat_component_labels(array[int, int] of var bool: arc) =
  let { int: n = card(index_set_1of2(arc)) } in slide_cat_labels(arc, [n * (v - 1) | v in 1..n]);

function var int: slide_cat_components(array[int, int] of var bool: arc) =
  let { array[int] of var int: label = slide_cat_component_labels(arc) } in
  slide_cat_count([label[v] >= length(label) * (v - 1) | v in index_set(label)]);

predicate slide_cat_is_acyclic(array[int, int] of var bool: arc) =
  let { array[int] of var int: height = slide_cat_heights(arc) } in
  forall(v in index_set(height))(height[v] < length(height) /\ not arc[v, v]);

% For each node, the most arcs on a walk that ends there, loops aside. It is n on and behind a cycle.
function array[int] of var int: slide_cat_heights(array[int, int] of var bool: arc) :: promise_total =
  let {
    array[int, int] of bool: possible = slide_cat_possible(arc);
    int: n = card(index_set_1of2(arc));
    array[1..n] of var 0..n: height;
    constraint forall(v in 1..n)(height[v] = min(n, max([0] ++ [
      height[u] + 1 - (n + 1) * (1 - slide_cat_bit(arc[u, v])) | u in 1..n where u != v /\ possible[u, v]
    ])));
  } in height;
