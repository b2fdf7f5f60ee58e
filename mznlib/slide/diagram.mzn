% Internal. An accepted word as a chain of small tables, which Chuffed turns into short clauses.
%
% Each layer numbers its own nodes from 1, because Chuffed pays for every value between a variable's bounds.

include "fzn_table_int.mzn";
include "slide/alphabet.mzn";
include "slide/layers.mzn";
include "slide/signature.mzn";

% Root only. slide_accepts without the solver's `regular`, so a redefinition of that may call it.
predicate slide_accepts_by_tables(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) =
  if length(x) = 0 then q0 in F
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
  let {
    int: n = length(symbols);
    array[int] of set of int: live = fix(slide_live_states(d, q0, F, allowed));
    array[int] of set of int: arrivals = fix(slide_arrivals(d, live, allowed));
  } in
  if live[1] = {} then false
  % A binary table needs no literal for its rows. That pays if a state nearly tells which symbol led to it.
  elseif 2 * sum(layer in arrivals)(card(layer)) <= 3 * sum(layer in live)(card(layer)) then
    let {
      int: span = slide_span(d);
      array[int] of var int: node = [slide_new_variable(1..card(layer)) | layer in arrivals];
    } in forall(i in 1..n)(fzn_table_int([node[i], symbols[i]], fix(slide_arrival_symbols(arrivals[i], span))))
      /\ forall(i in 2..n)(
        fzn_table_int([node[i - 1], node[i]], fix(slide_arrival_links(d, arrivals[i - 1], arrivals[i])))
      )
      /\ slide_post_label(node[n], [labels[arrival mod span] | arrival in arrivals[n] where length(labels) > 0], label)
  else
    let {
      array[int] of var int: node = [slide_new_variable(1..card(layer)) | layer in live];
    } in forall(i in 1..n)(
      fzn_table_int([node[i], symbols[i], node[i + 1]], fix(slide_dense_edges(d, live[i], allowed[i], live[i + 1])))
    ) /\ slide_post_label(node[n + 1], [labels[q] | q in live[n + 1] where length(labels) > 0], label)
  endif;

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
  let {
    int: span = slide_span(d);
  } in slide_shared_sets([
    {symbol * span + d[q, symbol] | q in live[i], symbol in allowed[i] where d[q, symbol] in live[i + 1]}
  | i in index_set(allowed)
  ]);

function array[int, int] of var int: slide_arrival_symbols(set of int: arrivals, int: span) :: promise_total =
  slide_shared(slide_numbered([arrival div span | arrival in arrivals]));

function array[int, int] of var int: slide_arrival_links(
  array[int, int] of int: d, set of int: earlier, set of int: later
) :: promise_total =
  let {
    int: span = slide_span(d);
    set of int: allowed = {arrival div span | arrival in later};
    array[int] of int: states = [arrival mod span | arrival in earlier];
    array[int] of int: place = slide_places(later, min(allowed) * span..(max(allowed) + 1) * span);
    array[int] of int: cells = [
      cell
    | i in index_set(states), symbol in allowed where place[symbol * span + d[states[i], symbol]] > 0,
      cell in [i, place[symbol * span + d[states[i], symbol]]]
    ];
  } in slide_shared(array2d(1..length(cells) div 2, 1..2, cells));

function array[int, int] of var int: slide_dense_edges(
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
