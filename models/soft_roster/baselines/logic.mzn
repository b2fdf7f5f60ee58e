% A reified conjunction of the windows.

include "../problem.mzn";

constraint forall(p in 1..people)(
  comfortable[p] <-> forall(d in 1..days - 2)(gentle(roster[p, d], roster[p, d + 1], roster[p, d + 2]))
);
