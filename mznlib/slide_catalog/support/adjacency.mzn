% Internal. Graphs on the nodes 1..n, as a matrix with a row for each possible arc: its tail, its head, and 1 if the
% arc is there or else 0. Loops are left out. Each label is the only solution of its equations, and bounds
% propagation finds it once the arcs are fixed.

include "../../slide_catalog/support/terms.mzn";

function array[int, int] of var int: slide_cat_graph_of(
  array[int] of int: tails, array[int] of int: heads, array[int] of var int: bits
) =
  array2d(1..length(bits), 1..3,
    [if part = 1 then tails[a] elseif part = 2 then heads[a] else bits[a] endif | a in index_set(bits), part in 1..3]);

function array[int] of int: slide_cat_tails(array[int, int] of var int: arcs) =
  [fix(arcs[a, 1]) | a in index_set_1of2(arcs)];

function array[int] of int: slide_cat_heads(array[int, int] of var int: arcs) =
  [fix(arcs[a, 2]) | a in index_set_1of2(arcs)];

function array[int] of var int: slide_cat_presence(array[int, int] of var int: arcs) =
  [arcs[a, 3] | a in index_set_1of2(arcs)];

% Arcs lead from index[k] to the members of succ[k]. Members that are no nodes are left out.
function array[int, int] of var int: slide_cat_graph(array[int] of int: index, array[int] of var set of int: succ) =
  let {
    set of int: nodes = index_set(index);
    array[int] of set of int: possible = [(ub(succ[k]) intersect nodes) diff {index[k]} | k in nodes];
  } in
  slide_cat_graph_of([index[k] | k in nodes, v in possible[k]], slide_cat_members(possible),
    [slide_cat_bit(v in succ[k]) | k in nodes, v in possible[k]]);

% The same as a square, to look an arc up by variables. It has the loops.
function array[int, int] of var bool: slide_cat_adjacency(array[int] of int: index, array[int] of var set of int: succ) =
  let { array[int] of set of int: possible = [ub(members) | members in succ] } in
  array2d(index_set(index), index_set(index), [
    if v in possible[k] then v in succ[k] else false endif | k in slide_cat_index_order(index), v in index_set(index)
  ]);

function array[int, int] of var int: slide_cat_reversed(array[int, int] of var int: arcs) =
  slide_cat_graph_of(slide_cat_heads(arcs), slide_cat_tails(arcs), slide_cat_presence(arcs));

function array[int, int] of var int: slide_cat_undirected(array[int, int] of var int: arcs) =
  array2d(1..2 * slide_cat_rows(arcs), 1..3, array1d(arcs) ++ array1d(slide_cat_reversed(arcs)));

function array[int, int] of var int: slide_cat_avoiding(array[int, int] of var int: arcs, int: node) =
  let { array[int] of int: heads = slide_cat_heads(arcs) } in
  slide_cat_graph_of(slide_cat_tails(arcs), heads, [if heads[a] = node then 0 else arcs[a, 3] endif | a in index_set(heads)]);

% For each of the n nodes, the places where it stands in `ends`. Sorting them with a mark for each node keeps the
% time in step with the number of arcs.
function array[int] of set of int: slide_cat_arcs_by_node(array[int] of int: ends, int: n) =
  let {
    int: base = length(ends) + 1;
    array[int] of int: keys = sort([base * ends[a] + a | a in index_set(ends)] ++ [base * v | v in 1..n + 1]);
    array[int] of int: marks = [k | k in index_set(keys) where keys[k] mod base = 0];
  } in [{keys[k] mod base | k in marks[v] + 1..marks[v + 1] - 1} | v in 1..n];

predicate slide_cat_has_no_loop(array[int] of int: index, array[int] of var set of int: succ) =
  forall(k in index_set(index) where index[k] in ub(succ[k]))(not (index[k] in succ[k]));

predicate slide_cat_is_symmetric(array[int] of int: index, array[int] of var set of int: succ) =
  let {
    array[int] of var set of int: next = [succ[k] | k in slide_cat_index_order(index)];
    array[int] of set of int: possible = [ub(members) intersect index_set(index) | members in next];
  } in
  forall(u in index_set(next), v in possible[u])(
    if not (u in possible[v]) then not (v in next[u]) elseif v < u then v in next[u] <-> u in next[v] else true endif);

% For each node, how many arcs leave it.
function array[int] of var int: slide_cat_degrees(array[int, int] of var int: arcs, int: n) =
  let { array[int] of set of int: leaving = slide_cat_arcs_by_node(slide_cat_tails(arcs), n) } in
  [sum(a in leaving[v])(arcs[a, 3]) | v in 1..n];

% For each node v, the least of start[v] and of one more than the label of a node with an arc to v.
function array[int] of var int: slide_cat_labels(
  array[int, int] of var int: arcs, array[int] of int: start
) :: promise_total =
  let {
    array[int] of int: tails = slide_cat_tails(arcs);
    array[int] of set of int: entering = slide_cat_arcs_by_node(slide_cat_heads(arcs), length(start));
    int: most = max([0] ++ start);
    array[index_set(start)] of var 0..most: label;
    constraint forall(v in index_set(start))(
      label[v] = min([start[v]] ++ [label[tails[a]] + 1 + most * (1 - arcs[a, 3]) | a in entering[v]]));
  } in label;

% For each node, the fewest arcs that lead to it from the source, or n if none do.
function array[int] of var int: slide_cat_distances(array[int, int] of var int: arcs, int: n, int: source) =
  slide_cat_labels(arcs, [if v = source then 0 else n endif | v in 1..n]);

predicate slide_cat_reaches_all(array[int, int] of var int: arcs, int: n) =
  let { array[int] of var int: distance = slide_cat_distances(arcs, n, 1) } in forall(steps in distance)(steps < n);

% The distances from node 1, where variables name the arcs: one leads from the node tail[v, k] to v if bit[v, k] is 1.
function array[int] of var int: slide_cat_named_distances(
  array[int, int] of var int: tail, array[int, int] of var int: bit
) :: promise_total =
  let {
    int: n = slide_cat_rows(tail);
    array[1..n] of var 0..n: distance;
    constraint forall(v in 1..n)(distance[v] = if v = 1 then 0
      else min([n] ++ [distance[tail[v, k]] + 1 + n * (1 - bit[v, k]) | k in index_set_2of2(tail)]) endif);
  } in distance;

% In a symmetric graph, n * (r - 1) plus the distance from r, which is the least node of the component.
function array[int] of var int: slide_cat_component_labels(array[int, int] of var int: arcs, int: n) =
  slide_cat_labels(arcs, [n * (v - 1) | v in 1..n]);

function var int: slide_cat_components(array[int, int] of var int: arcs, int: n) =
  let { array[int] of var int: label = slide_cat_component_labels(arcs, n) } in
  slide_cat_count([label[v] >= n * (v - 1) | v in 1..n]);

predicate slide_cat_is_acyclic(array[int, int] of var int: arcs, int: n) =
  let { array[int] of var int: height = slide_cat_heights(arcs, n) } in forall(v in 1..n)(height[v] < n);

% For each node, the most arcs on a walk that ends there. It is n on and behind a cycle.
function array[int] of var int: slide_cat_heights(array[int, int] of var int: arcs, int: n) :: promise_total =
  let {
    array[int] of int: tails = slide_cat_tails(arcs);
    array[int] of set of int: entering = slide_cat_arcs_by_node(slide_cat_heads(arcs), n);
    array[1..n] of var 0..n: height;
    constraint forall(v in 1..n)(
      height[v] = min(n, max([0] ++ [height[tails[a]] + 1 - (n + 1) * (1 - arcs[a, 3]) | a in entering[v]])));
  } in height;
