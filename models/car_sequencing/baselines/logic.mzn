% A sum for each window, and one for the total.

include "../problem.mzn";

constraint forall(o in 1..options)(
  let { array[1..cars] of var bool: fitted = [r in needing[o] | r in rank] } in
  sum(fitted) = total[o] /\ forall(i in 0..cars - block[o])(sum(fitted[i + 1..i + block[o]]) <= most[o])
);
