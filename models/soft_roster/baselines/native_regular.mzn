% The solver's own `regular`, on a minimal automaton that reads a row and then its verdict:
% 5 for uncomfortable, 6 for comfortable. The benchmark works out the automaton beforehand.

include "regular.mzn";
include "../problem.mzn";

array[int, 1..6] of int: transitions;
set of int: accepting;

constraint forall(p in 1..people)(
  regular(
    numbered(roster[p, ..]) ++ [5 + comfortable[p]],
    max(index_set_1of2(transitions)), 6, transitions, 1, accepting
  )
);
