% The solver's own `regular`, on a minimal automaton that the benchmark works out beforehand.

include "regular.mzn";
include "../problem.mzn";

array[int, 1..4] of int: transitions;
set of int: accepting;
bool: automaton_counts_weeks;

constraint forall(n in 1..nurses)(
  regular(numbered(roster[n, ..]), max(index_set_1of2(transitions)), 4, transitions, 1, accepting)
  /\ if automaton_counts_weeks then true else weekly_limits(roster[n, ..]) endif
);
