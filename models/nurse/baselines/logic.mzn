% The paper's `decomp`: each window of each rule in plain logic.

include "../problem.mzn";

constraint forall(n in 1..nurses)(
  weekly_limits(roster[n, ..])
  /\ forall(d in 1..days - 5)(has_day_off(roster[n, d..d + 5]))
  /\ forall(d in 1..days - 1)(rested(roster[n, d], roster[n, d + 1]))
  /\ forall(d in 1..days - 2)(steady(roster[n, d], roster[n, d + 1], roster[n, d + 2]))
);
