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

% Root only. There is at least one symbol.
predicate slide_spell_by_tables(array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F) =
  let {
    int: n = length(symbols);
    array[int] of set of int: allowed = slide_allowed(symbols, index_set_2of2(d));
    array[int] of set of int: live = fix(slide_live_states(d, q0, F, allowed));
    array[int] of set of int: arrivals = fix(slide_arrivals(d, live, allowed));
  } in
  if live[1] = {} then false
  % A binary table needs no literal for its rows. That pays if a state nearly tells which symbol led to it.
  elseif 2 * sum(layer in arrivals)(card(layer)) <= 3 * sum(layer in live)(card(layer)) then
    let {
      array[int] of var int: node = [slide_new_variable(1..card(layer)) | layer in arrivals];
    } in forall(i in 1..n)(
      fzn_table_int([node[i], symbols[i]], fix(slide_arrival_symbols(arrivals[i], card(index_set_2of2(d)))))
    ) /\ forall(i in 2..n)(
      fzn_table_int([node[i - 1], node[i]], fix(slide_arrival_links(d, arrivals[i - 1], arrivals[i])))
    )
  else
    let {
      array[int] of var int: node = [slide_new_variable(1..card(layer)) | layer in live];
    } in forall(i in 1..n)(
      fzn_table_int([node[i], symbols[i], node[i + 1]], fix(slide_dense_edges(d, live[i], allowed[i], live[i + 1])))
    )
  endif;

% An arrival is a state with the symbol that led to it, as state * width of d + symbol - 1.
function array[int] of var set of int: slide_arrivals(
  array[int, int] of int: d, array[int] of set of int: live, array[int] of set of int: allowed
) :: promise_total =
  let {
    int: width = slide_width(d);
  } in slide_shared_sets([
    {d[q, symbol] * width + symbol - 1 | q in live[i], symbol in allowed[i] where d[q, symbol] in live[i + 1]}
  | i in index_set(allowed)
  ]);

function array[int, int] of var int: slide_arrival_symbols(set of int: arrivals, int: width) :: promise_total =
  slide_shared(slide_numbered([arrival mod width + 1 | arrival in arrivals]));

function array[int, int] of var int: slide_arrival_links(
  array[int, int] of int: d, set of int: earlier, set of int: later
) :: promise_total =
  let {
    int: width = slide_width(d);
    set of int: allowed = {arrival mod width + 1 | arrival in later};
    array[int] of int: cells = [
      cell
    | arrival in earlier, symbol in allowed,
      next in [d[arrival div width, symbol] * width + symbol - 1] where next in later, cell in [arrival, next]
    ];
  } in slide_shared(slide_ranked_columns(array2d(1..length(cells) div 2, 1..2, cells), {1, 2}));

function array[int, int] of var int: slide_dense_edges(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: promise_total = slide_shared(slide_ranked_columns(fix(slide_edges(d, sources, allowed, targets)), {1, 3}));

% In these columns, each entry is replaced by its place among the column's values.
function array[int, int] of int: slide_ranked_columns(array[int, int] of int: rows, set of int: columns) =
  slide_transposed(array2d(index_set_2of2(rows), index_set_1of2(rows), [
    cell
  | j in index_set_2of2(rows),
    cell in let { array[int] of int: column = [rows[r, j] | r in index_set_1of2(rows)]; }
      in if j in columns then slide_ranks(column) else column endif
  ]));
