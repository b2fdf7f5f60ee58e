% The solver's own `regular`, on a minimal automaton that the benchmark works out beforehand.
% It excuses short runs at both ends, and reads on past the seam until it has seen every run whole.

include "regular.mzn";
include "../problem.mzn";

array[int, 1..Off] of int: transitions;
set of int: accepting;

int: again = max(maxDaysWork, maxDaysOff) + 1;

constraint regular(
  [ring[i mod days + 1] | i in 0..days + again - 1], max(index_set_1of2(transitions)), Off, transitions, 1, accepting
);
