% The standard `sliding_sum`, and a sum for the total.

include "sliding_sum.mzn";
include "../problem.mzn";

constraint forall(o in 1..options)(
  let { array[1..cars] of var 0..1: fitted = [bool2int(r in needing[o]) | r in rank] } in
  sum(fitted) = total[o] /\ sliding_sum(0, most[o], block[o], fitted)
);
