% Gecode's sequence propagator, and a sum for the total.

include "gecode.mzn";
include "../problem.mzn";

constraint forall(o in 1..options)(
  let { array[1..cars] of var bool: fitted = [r in needing[o] | r in rank] } in
  sum(fitted) = total[o] /\ among_seq(fitted, true, block[o], 0, most[o])
);
