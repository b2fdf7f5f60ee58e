% Internal. regular_nfa for models that did not ask for us, so deterministic only where that is small.

include "slide/subsets.mzn";

% Root only. x and the states are numbered from 1.
predicate slide_light_nfa(array[int] of var int: x, array[int, int] of set of int: d, int: q0, set of int: F) =
  let {
    set of int: States = index_set_1of2(d);
    array[int] of set of int: classes = slide_singletons(index_set_2of2(d));
    array[int, int] of set of int: moves = array2d(States, index_set(classes), array1d(d));
  } in
  if length(slide_subsets(moves, [{q0}], 0)) in 1..max(64, 4 * card(States)) then slide_nfa_accepts(x, d, q0, F)
  else slide_guess_run(slide_read(x, classes), moves, q0, F)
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
