% Internal. An accepted word as a chain of small tables, which Chuffed turns into short clauses.
%
% The automaton is unrolled and trimmed. A variable holds the node of each layer, and a table joins it to the symbol
% and the next node. Neighbouring tables share one variable, so together they are domain consistent. Where a state
% nearly tells which symbol led to it, a node is a state with that symbol, an *arrival*, and the tables are binary.
%
% Each layer numbers its own nodes from 1, because Chuffed pays for every value between a variable's bounds.

include "fzn_table_int.mzn";
include "../../slide/automata/alphabet.mzn";
include "../../slide/automata/unrolling.mzn";
include "../../slide/automata/equal_layers.mzn";
include "../../slide/encodings/signatures.mzn";

% Root only. slide_accepts without the solver's `regular`, so a redefinition of that may call it.
predicate slide_accepts_by_tables(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) =
  if length(x) = 0 then q0 in F
  % Detecting the profile posts such an automaton, which so must not ask for the profile.
  elseif length(d) = 1 then d[1, 1] in F /\ forall(entry in x)(entry in classes[1])
  else
    let {
      array[int] of set of int: alphabet = fix(slide_alphabet(classes, d));
    } in slide_spell_by_tables(slide_read(x, alphabet), fix(slide_regrouped(d, classes, alphabet)), q0, F)
  endif;

% Root only. There is at least one symbol. The tables allow at each position what any position allows, so rows
% with different domains share them.
predicate slide_spell_by_tables(array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F) =
  let {
    array[int] of set of int: allowed = slide_allowed(symbols, index_set_2of2(d));
    set of int: anywhere = array_union(allowed);
  } in
  if (if slide_all_alike(allowed) then true else slide_can_reach(d, q0, F, allowed) endif) then
    slide_post_diagram(symbols, [anywhere | symbol in symbols], d, q0, F, [0 | q in 1..0], 0)
  else false
  endif;

% Root only. If there are `labels`, one for each state, `label` is that of the last.
predicate slide_post_diagram(
  array[int] of var int: symbols, array[int] of set of int: allowed, array[int, int] of int: d, int: q0, set of int: F,
  array[int] of int: labels, var int: label
) =
  slide_post_layers(symbols, allowed, d, fix(slide_live_states(d, q0, F, allowed)), labels, label);

% Root only. The same, through the states in `live`: a layer before each symbol, and one after the last.
predicate slide_post_layers(
  array[int] of var int: symbols, array[int] of set of int: allowed, array[int, int] of int: d,
  array[int] of set of int: live, array[int] of int: labels, var int: label
) =
  let {
    array[int] of set of int: arrivals = fix(slide_arrivals(d, live, allowed));
  } in
  if live[1] = {} then false
  % A binary table needs no literal for its rows. That pays if a state nearly tells which symbol led to it.
  elseif 2 * sum(layer in arrivals)(card(layer)) <= 3 * sum(layer in live)(card(layer)) then
    slide_post_arrivals(symbols, d, arrivals, labels, label)
  else slide_post_states(symbols, d, live, allowed, labels, label)
  endif;

% Fetching a shared table costs more than posting it, so it is fetched once for all the positions that use it.
predicate slide_post_arrivals(
  array[int] of var int: symbols, array[int, int] of int: d, array[int] of set of int: arrivals,
  array[int] of int: labels, var int: label
) =
  let {
    int: n = length(symbols);
    int: span = slide_span(d);
    array[int] of var int: node = slide_new_nodes(arrivals);
    array[int] of set of int: groups = fix(slide_alike_steps([1..0] ++ arrivals, [1..0 | layer in arrivals]));
    array[int] of set of int: links = fix(slide_arrival_links(d, arrivals, groups));
  } in forall(g in index_set(groups))(
    let {
      set of int: layer = arrivals[min(groups[g])];
      % An element constraint would compile faster, but Chuffed crashes on one that no value is left for.
      array[int, int] of int: symbol_rows = fix(slide_arrival_symbols(layer, span));
      array[int, int] of int: link_rows = fix(slide_linked_pairs(links[g], card(layer)));
    } in forall(i in groups[g])(fzn_table_int([node[i], symbols[i]], symbol_rows))
      /\ forall(i in groups[g] diff {1})(fzn_table_int([node[i - 1], node[i]], link_rows))
  ) /\ slide_post_label(node[n], [labels[arrival mod span] | arrival in arrivals[n] where length(labels) > 0], label);

predicate slide_post_states(
  array[int] of var int: symbols, array[int, int] of int: d, array[int] of set of int: live,
  array[int] of set of int: allowed, array[int] of int: labels, var int: label
) =
  let {
    int: n = length(symbols);
    array[int] of var int: node = slide_new_nodes(live);
  } in forall(group in fix(slide_alike_steps(live, allowed)))(
    let {
      int: first = min(group);
      array[int, int] of int: rows = fix(slide_dense_edges(d, live[first], allowed[first], live[first + 1]));
    } in forall(i in group)(fzn_table_int([node[i], symbols[i], node[i + 1]], rows))
  ) /\ slide_post_label(node[n + 1], [labels[q] | q in live[n + 1] where length(labels) > 0], label);

function array[int] of var int: slide_new_nodes(array[int] of set of int: layers) :: no_cse =
  [if card(layers[i]) = 1 then 1 else let { var 1..card(layers[i]): node; } in node endif | i in index_set(layers)];

predicate slide_post_label(var int: node, array[int] of int: labels, var int: label) =
  if length(labels) = 0 then true
  elseif min(labels) = max(labels) then label = labels[1]
  else fzn_table_int([node, label], slide_numbered(labels))
  endif;

% An arrival is a state with the symbol that led to it, as symbol * span + state.
function int: slide_span(array[int, int] of int: d) = card(index_set_1of2(d)) + 1;

function array[int] of var set of int: slide_arrivals(
  array[int, int] of int: d, array[int] of set of int: live, array[int] of set of int: allowed
) :: promise_total =
  slide_arrivals_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared_sets(live))),
    slide_named(fix(slide_shared_sets(allowed))));

function array[int] of var set of int: slide_arrivals_by_value(
  array[int, int] of int: d, array[int] of set of int: live, array[int] of set of int: allowed
) :: promise_total =
  let {
    array[int] of set of int: groups = fix(slide_alike_steps(live, allowed));
    int: span = slide_span(d);
    array[int] of set of int: found = [
      {symbol * span + target | q in live[i], symbol in allowed[i], target = d[q, symbol] where target in live[i + 1]}
    | group in groups, i = min(group)
    ];
    array[int] of int: group_of =
      sort_by([g | g in index_set(groups), i in groups[g]], [i | group in groups, i in group]);
  } in slide_shared_sets([found[g] | g in group_of]);

function array[int, int] of var int: slide_arrival_symbols(set of int: arrivals, int: span) :: promise_total =
  slide_shared(slide_numbered([arrival div span | arrival in arrivals]));

% For each group, the pairs of places that a step links, as (earlier - 1) * card(later layer) + later - 1.
function array[int] of var set of int: slide_arrival_links(
  array[int, int] of int: d, array[int] of set of int: arrivals, array[int] of set of int: groups
) :: promise_total =
  slide_arrival_links_by_value(slide_named(fix(slide_shared(d))), slide_named(fix(slide_shared_sets(arrivals))),
    slide_named(fix(slide_shared_sets(groups))));

function array[int] of var set of int: slide_arrival_links_by_value(
  array[int, int] of int: d, array[int] of set of int: arrivals, array[int] of set of int: groups
) :: promise_total =
  slide_shared_sets([
    if i = 1 then 1..0 else slide_links(d, arrivals[i - 1], arrivals[i]) endif | group in groups, i = min(group)
  ]);

function set of int: slide_links(array[int, int] of int: d, set of int: earlier, set of int: later) =
  let {
    int: span = slide_span(d);
    int: size = card(later);
    set of int: allowed = {arrival div span | arrival in later};
    array[int] of int: states = [arrival mod span | arrival in earlier];
    array[int] of int: place = slide_places(later, min(allowed) * span..(max(allowed) + 1) * span);
  } in {
    (i - 1) * size + j - 1
  | i in index_set(states), symbol in allowed, j = place[symbol * span + d[states[i], symbol]] where j > 0
  };

function array[int, int] of var int: slide_linked_pairs(set of int: links, int: size) :: promise_total =
  slide_shared(array2d(1..card(links), 1..2, [place + 1 | link in links, place in [link div size, link mod size]]));

function array[int, int] of var int: slide_dense_edges(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: promise_total =
  slide_dense_edges_by_value(slide_named(fix(slide_shared(d))), sources, allowed, targets);

function array[int, int] of var int: slide_dense_edges_by_value(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: promise_total =
  let {
    array[int] of int: states = [q | q in sources];
    array[int] of int: place = slide_places(targets, 0..card(index_set_1of2(d)));
    array[int] of int: cells = [
      cell
    | i in index_set(states), symbol in allowed where place[d[states[i], symbol]] > 0,
      cell in [i, symbol, place[d[states[i], symbol]]]
    ];
  } in slide_shared(array2d(1..length(cells) div 3, 1..3, cells));
