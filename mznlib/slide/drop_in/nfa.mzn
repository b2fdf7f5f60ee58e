% Internal. regular_nfa for models that did not ask for us, so deterministic only where that is small.

include "../../slide/automata/subset_construction.mzn";

% Root only. x and the states are numbered from 1.
predicate slide_light_nfa(array[int] of var int: x, array[int, int] of set of int: d, int: q0, set of int: F) =
  let {
    array[int] of set of int: classes = slide_singletons(index_set_2of2(d));
    array[int, int] of set of int: targets = array2d(index_set_1of2(d), index_set(classes), array1d(d));
  } in
  if slide_has_small_dfa(targets, [{q0}], 1) then slide_nfa_accepts(x, d, q0, F)
  else slide_guess_run(slide_read(x, classes), targets, q0, F)
  endif;

% Gives up long before slide_subsets would, which can take seconds. `known[turn]` is the next to expand.
test slide_has_small_dfa(
  array[int, int] of set of int: d, array[int] of set of int: known, int: turn
) :: cache_result =
  if length(known) * card(index_set_2of2(d)) > 300 then false
  elseif turn > length(known) then true
  else
    let {
      array[int] of set of int: met = known ++ [slide_after(d, known[turn], s) | s in index_set_2of2(d)];
    } in slide_has_small_dfa(d, known ++ [
      met[i] | i in length(known) + 1..length(met) where forall(j in 1..i - 1)(met[j] != met[i])
    ], turn + 1)
  endif;

% The solver chooses a run, as in the standard decomposition.
predicate slide_guess_run(
  array[int] of var int: symbols, array[int, int] of set of int: d, int: q0, set of int: F
) =
  let {
    int: n = length(symbols);
    array[0..n] of var index_set_1of2(d): states;
  } in states[0] = q0 /\ states[n] in F
    /\ forall(i in 1..n)(fzn_table_int([states[i - 1], symbols[i], states[i]], slide_nfa_edges(d)));

function array[int, int] of int: slide_nfa_edges(array[int, int] of set of int: d) :: cache_result =
  let {
    array[int] of int: cells = [
      cell | q in index_set_1of2(d), symbol in index_set_2of2(d), next in d[q, symbol], cell in [q, symbol, next]
    ];
  } in array2d(1..length(cells) div 3, 1..3, cells);
