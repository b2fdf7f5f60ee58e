% Internal. The states of a run as variables, with a ternary table per position. Neighbouring tables share
% one variable, so together they are domain consistent.

include "../../slide/automata/alphabet.mzn";
include "../../slide/support/budgets.mzn";
include "../../slide/automata/unrolling.mzn";
include "../../slide/encodings/flow.mzn";
include "../../slide/encodings/signatures.mzn";

% The states before and after each entry, from 0. State Q + 1 follows a missing transition.
function array[int] of var int: slide_run(
  array[int] of var int: x, array[int] of set of int: classes, array[int, int] of int: d, int: q0
) :: promise_total =
  let {
    array[int] of set of int: alphabet = fix(slide_alphabet(classes, d));
  } in slide_walk(slide_symbols(x, alphabet), fix(slide_completed(fix(slide_regrouped(d, classes, alphabet)))),
    q0, 1..slide_height(d) + 1);

% Root only. The states, from 0, of a run that must end in F.
function array[int] of var int: slide_walk(
  array[int] of var int: symbols, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    int: n = length(symbols);
    array[int] of set of int: allowed = slide_allowed(symbols, index_set_2of2(d));
    array[int] of set of int: live =
      if n * length(d) <= slide_trimming_budget() then fix(slide_live_states(d, q0, F, allowed))
      else [{q0}] ++ [index_set_1of2(d) | i in 2..n] ++ [F]
      endif;
    bool: possible = forall(layer in live)(layer != {});
    array[int] of var int: states =
      [if possible then slide_new_variable(live[i]) else q0 endif | i in index_set(live)];
    constraint
      if possible then
        forall(i in 1..n)(
          slide_post_edges([states[i], symbols[i], states[i + 1]],
            fix(slide_edges(d, live[i], allowed[i], live[i + 1])))
        )
      else false
      endif;
  } in array1d(0..n, states);

predicate slide_post_edges(array[int] of var int: move, array[int, int] of int: edges) =
  if length(edges) = 0 then false else slide_post_table(move, edges) endif;
