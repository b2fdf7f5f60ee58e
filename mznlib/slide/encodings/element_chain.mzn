% Internal. An automaton as one look-up of the next state for each position, for a solver with no `regular` and no
% `table`. Most models load this file, so it is short and includes little.

include "../../slide/reified/recurrences.mzn";

% Works in any context. x and both index sets of d start at 1.
predicate slide_chain_accepts(array[int] of var int: x, array[int, int] of int: d, int: q0, set of int: F) =
  [q in F | q in index_set_1of2(d) union {card(index_set_1of2(d)) + 1}][slide_last_state(x, d, q0)];

% A missing transition, or a value that d lacks, leads to one more state.
function var int: slide_last_state(array[int] of var int: x, array[int, int] of int: d, int: q0) :: promise_total =
  let {
    int: sink = card(index_set_1of2(d)) + 1;
    int: other = card(index_set_2of2(d)) + 1;
    array[int, int] of int: next = array2d(1..sink, 1..other, [
      if q = sink \/ s = other then sink elseif d[q, s] = 0 then sink else d[q, s] endif | q in 1..sink, s in 1..other
    ]);
    array[index_set(x)] of var 1..sink: later;
    array[int] of var int: state = [q0] ++ later;
    constraint forall(i in index_set(x))(slide_define(later[i], next[state[i], slide_value_or(x[i], other)]));
  } in state[length(state)];

% x if that is in 1..other - 1, and else `other`.
function var int: slide_value_or(var int: x, int: other) :: promise_total =
  if dom(x) subset 1..other - 1 then x
  else
    let {
      var 1..other: symbol;
      constraint forall(value in 1..other - 1)(symbol = value <-> x = value);
      constraint symbol = other <-> (x < 1 \/ x >= other);
    } in symbol
  endif;
