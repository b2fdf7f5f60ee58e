% Each rule of rules.toml in plain logic.

include "../problem.mzn";

array[Shift] of int: hours = [8, 8, 12, 10, 0];
% The changes of shift that leave less than eleven hours of rest.
array[Shift] of set of Shift: too_soon = [{}, {Early, LongDay}, {}, {Early, Late, LongDay}, {}];

% A row, with the last two days of last month in front.
set of int: Known = -1..days;
function array[int] of var Shift: known(Nurse: n) = array1d(Known, before(n) ++ roster[n, ..]);

constraint forall(n in Nurse)(
  let {
    array[Known] of var Shift: x = known(n);
    array[Known] of var bool: works = array1d(Known, [shift != Off | shift in x]);
    set of int: Saturday = {6, 13, 20, 27};
  } in
  forall(d in 1..days, a in Shift, b in too_soon[a])(x[d - 1] != a \/ x[d] != b)
  /\ forall(d in 5..days)(sum(shift in x[d - 6..d])(hours[shift]) <= most_hours[n])
  /\ count(d in Saturday)(works[d]) <= 2
  /\ forall(d in Saturday)(works[d] = works[d + 1] /\ (x[d - 1] = Night -> works[d]))
  /\ forall(d in 1..days)(x[d - 2] = Night /\ not works[d - 1] -> not works[d])
  /\ forall(d in 4..days)(not forall(works[d - 5..d]))
  /\ forall(d in 4..days)(forall(works[d - 5..d - 2]) /\ not works[d - 1] -> not works[d])
  /\ forall(d in 6..days)(forall(works[d - 7..d - 3]) -> not works[d])
  /\ count(d in 2..days)((d = 2 \/ works[d - 2]) /\ not works[d - 1] /\ not works[d]) >= 4
);

cost = 10 * sum(n in Nurse)(
  let { array[Known] of var Shift: x = known(n) } in
  count(d in 2..days)(forall(shift in x[d - 3..d])(shift = Night) /\ (d = 2 \/ x[max(-1, d - 4)] != Night))
);
