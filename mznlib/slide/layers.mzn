% Internal. Unrolls an automaton along a sequence: a state variable and a ternary table per position.
% Neighbouring tables share one variable, so together they are domain consistent.
%
% Here `symbols` index the columns of d, and d[state, symbol] is 0 where there is no transition.

include "fzn_table_int.mzn";
include "slide/alphabet.mzn";
include "slide/budgets.mzn";
include "slide/signature.mzn";

% Root only. slide_accepts without the solver's `regular`, so a redefinition of that may call it.
predicate slide_accepts_by_tables(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, d);
    array[int] of var int: states = slide_walk(slide_read(x, alphabet), slide_regrouped(d, classes, alphabet), q0, F);
  } in true;

% Root only. The symbols of a sequence that must stay within the alphabet.
function array[int] of var int: slide_read(array[int] of var int: x, array[int] of set of int: alphabet) =
  let {
    set of int: values = array_union(alphabet);
    constraint forall(entry in x)(slide_confine(entry, values));
    array[int] of var int: symbols = slide_symbols(x, alphabet);
    constraint forall(symbol in symbols where ub(symbol) > length(alphabet))(symbol <= length(alphabet));
  } in symbols;

% The states before and after each entry, from 0. State Q + 1 follows a missing transition.
function array[int] of var int: slide_run(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0
) :: promise_total =
  let {
    array[int] of set of int: alphabet = slide_alphabet(classes, d);
    array[int, int] of int: total = slide_completed(slide_regrouped(d, classes, alphabet));
  } in slide_walk(slide_symbols(x, alphabet), total, q0, index_set_1of2(total));

% Adds a state that rejects and a symbol for all other values, so that no transition is missing.
function array[int, int] of int: slide_completed(array[int, int] of int: d) :: cache_result =
  let {
    int: sink = slide_height(d) + 1;
    int: other = slide_width(d) + 1;
  } in array2d(1..sink, 1..other, [
    if q = sink \/ symbol = other then sink elseif d[q, symbol] = 0 then sink else d[q, symbol] endif
  | q in 1..sink, symbol in 1..other
  ]);

% Root only. The states, from 0, of a run that must end in F.
function array[int] of var int: slide_walk(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    int: n = length(symbols);
    array[int] of set of int: allowed = slide_allowed(symbols, d);
    array[int] of set of int: live = slide_live_states(d, q0, F, allowed);
    bool: possible = forall(layer in live)(layer != {});
    array[int] of var int: states = [
      if possible then slide_new_variable(layer) else q0 endif | layer in live
    ];
    constraint
      if possible then
        forall(i in 1..n)(
          fzn_table_int([states[i], symbols[i], states[i + 1]], slide_edges(d, live[i], allowed[i], live[i + 1]))
        )
      else false
      endif;
  } in array1d(0..n, states);

% Spans a range, since Chuffed treats a sparse domain differently. The caller removes the holes.
function var int: slide_new_variable(set of int: values) :: no_cse =
  if card(values) = 1 then min(values) else let { var min(values)..max(values): fresh; } in fresh endif;

function array[int] of set of int: slide_allowed(array[int] of var int: symbols, array[int, int] of int: d) =
  let {
    set of int: Symbols = index_set_2of2(d);
  } in [dom(symbol) intersect Symbols | symbol in symbols];

% For each of the length(allowed) + 1 layers, the states that can lie on a path from q0 to F.
function array[int] of set of int: slide_live_states(
  array[int, int] of int: d, int: q0, set of int: F, array[int] of set of int: allowed
) :: cache_result =
  let {
    int: n = length(allowed);
  } in
  if n = 0 then [{q0} intersect F]
  elseif length(d) * min(n, slide_height(d)) > slide_trimming_budget() then
    [{q0}] ++ [index_set_1of2(d) | i in 2..n] ++ [F]
  else
    let {
      array[int] of set of int: reached = [{q0}] ++ slide_sweep_forward(d, allowed, {q0});
      set of int: ends = reached[n + 1] intersect F;
    } in slide_sweep_backward(d, allowed, [reached[i] | i in 1..n], ends) ++ [ends]
  endif;

% Both sweeps split the sequence in halves, which keeps the recursion shallow. The cache makes a stretch
% that repeats an earlier one free.
function array[int] of set of int: slide_sweep_forward(
  array[int, int] of int: d, array[int] of set of int: allowed, set of int: sources
) :: cache_result =
  let {
    int: n = length(allowed);
    int: half = n div 2;
  } in
  if n = 1 then [{d[q, symbol] | q in sources, symbol in allowed[1]} diff {0}]
  else
    let {
      array[int] of set of int: early = slide_sweep_forward(d, [allowed[i] | i in 1..half], sources);
    } in early ++ slide_sweep_forward(d, [allowed[i] | i in half + 1..n], early[half])
  endif;

function array[int] of set of int: slide_sweep_backward(
  array[int, int] of int: d, array[int] of set of int: allowed, array[int] of set of int: reached,
  set of int: targets
) :: cache_result =
  let {
    int: n = length(allowed);
    int: half = n div 2;
  } in
  if n = 1 then [{q | q in reached[1], symbol in allowed[1] where d[q, symbol] in targets}]
  else
    let {
      array[int] of set of int: late =
        slide_sweep_backward(d, [allowed[i] | i in half + 1..n], [reached[i] | i in half + 1..n], targets);
    } in slide_sweep_backward(d, [allowed[i] | i in 1..half], [reached[i] | i in 1..half], late[1]) ++ late
  endif;

function array[int, int] of int: slide_edges(
  array[int, int] of int: d, set of int: sources, set of int: allowed, set of int: targets
) :: cache_result =
  let {
    array[int] of int: cells = [
      cell | q in sources, symbol in allowed where d[q, symbol] in targets, cell in [q, symbol, d[q, symbol]]
    ];
  } in array2d(1..length(cells) div 3, 1..3, cells);
