% The standard `sliding_among` of MiniZinc 2.10, and a sum for the total.

include "sliding_among.mzn";
include "../problem.mzn";

constraint forall(o in 1..options)(
  sum(r in rank)(r in needing[o]) = total[o] /\ sliding_among(0, most[o], block[o], rank, needing[o])
);
