% Internal. Automata and tables for a MIP solver.
%
% An automaton is unrolled and trimmed, and each remaining transition gets a 0/1 variable. One unit of flow leaves the
% start, is conserved at each node, and passes in each layer through the transitions that read the symbol there. The
% vertices of this linear program are the accepted words (Côté, Gendron and Rousseau, 2007).

include "../../slide/automata/unrolling.mzn";
include "../../slide/support/profile.mzn";
include "../../slide/support/ranks.mzn";

% Root only. The run on the symbols, of which there is at least one, ends in F. Returns the sum of its costs c, or 0
% if c is empty. If there are `labels`, one for each state, `label` is that of the last.
function var int: slide_flow_cost(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F, array[int, int] of int: c,
  array[int] of int: labels, var int: label
) =
  let {
    array[int] of set of int: allowed = slide_allowed(symbols, index_set_2of2(d));
    array[int] of set of int: live = fix(slide_live_states(d, q0, F, allowed));
    constraint live[1] != {};
  } in
  if live[1] = {} then 0
  else
    let {
      int: n = length(symbols);
      % The flow through each live node, layer after layer.
      array[int] of var int: through =
        [if card(live[i]) = 1 then 1 else slide_new_variable(0..1) endif | i in index_set(live), q in live[i]];
      array[int] of int: before = slide_offsets([card(layer) | layer in live]);
      array[int] of var int: paid = [
        slide_flow_layer(symbols[i], fix(slide_edges(d, live[i], allowed[i], live[i + 1])), c,
          [through[node] | node in before[i] + 1..before[i + 1]],
          [through[node] | node in before[i + 1] + 1..before[i + 2]])
      | i in 1..n
      ];
      array[int] of int: ending = [labels[q] | q in live[n + 1] where length(labels) > 0];
      constraint slide_link(label, ending, [through[before[n + 1] + node] | node in index_set(ending)]);
    } in sum(paid)
  endif;

predicate slide_post_flow(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F, array[int] of int: labels,
  var int: label
) = 0 = slide_flow_cost(symbols, d, q0, F, array2d(1..0, 1..0, []), labels, label);

% Root only. One layer's cost. `leaving` and `arriving` are the flows through its sources and targets, in their order.
function var int: slide_flow_layer(
  var int: symbol, array[int, int] of int: edges, array[int, int] of int: c,
  array[int] of var int: leaving, array[int] of var int: arriving
) :: no_cse =
  let {
    array[index_set_1of2(edges)] of var 0..1: flow;
    array[int] of set of int: by_source = slide_groups(col(edges, 1));
    array[int] of set of int: by_target = slide_groups(col(edges, 3));
    constraint forall(q in index_set(leaving))(slide_adds_up([flow[e] | e in by_source[q]], leaving[q]));
    constraint forall(q in index_set(arriving))(slide_adds_up([flow[e] | e in by_target[q]], arriving[q]));
    constraint slide_link(symbol, col(edges, 2), flow);
  } in sum(e in index_set(flow) where length(c) > 0)(c[edges[e, 1], edges[e, 2]] * flow[e]);

% Root only. One of `chosen` is 1, and x is the value beside it. An equation for each value gives a far tighter
% relaxation than one weighted sum.
predicate slide_link(var int: x, array[int] of int: values, array[int] of var int: chosen) =
  forall(group in slide_groups(values))(slide_adds_up([chosen[i] | i in group], bool2int(x = values[min(group)])));

% Root only. With `=`, a single term would become an alias: reified/recurrences.mzn says why that is avoided.
predicate slide_adds_up(array[int] of var int: terms, var int: total) =
  int_lin_eq([1 | term in terms] ++ [-1], terms ++ [total], 0);

% Root only. fzn_table_int, for a table with no repeated row, over narrow domains.
predicate slide_post_table(array[int] of var int: x, array[int, int] of int: T) =
  if slide_prefers_flows(slide_solver()) then
    let {
      array[index_set_1of2(T)] of var 0..1: chosen;
    } in sum(chosen) = 1 /\ forall(j in index_set(x))(slide_link(x[j], col(T, j), chosen))
  else fzn_table_int(x, T)
  endif;
