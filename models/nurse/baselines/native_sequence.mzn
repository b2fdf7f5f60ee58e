% The paper's `amongseq`: steadiness by Gecode's sequence propagator, over the changes of shift.

include "gecode.mzn";
include "../problem.mzn";

constraint forall(n in 1..nurses)(
  weekly_limits(roster[n, ..])
  /\ forall(d in 1..days - 5)(has_day_off(roster[n, d..d + 5]))
  /\ forall(d in 1..days - 1)(rested(roster[n, d], roster[n, d + 1]))
  /\ among_seq([roster[n, d] != roster[n, d + 1] | d in 1..days - 1], true, 2, 0, 1)
);
