% The paper's `slide`: rest and steadiness as one table of three days.
% The day off is monotone, so its decomposition loses nothing.

include "slide.mzn";
include "../problem.mzn";

array[int] of Shift: cells = [
  shift | a, b, c in Shift where fix(rested(a, b) /\ rested(b, c) /\ steady(a, b, c)), shift in [a, b, c]
];
array[int, 1..3] of Shift: allowed = array2d(1..length(cells) div 3, 1..3, cells);

constraint forall(n in 1..nurses)(slide(roster[n, ..], allowed) /\ weekly_limits(roster[n, ..]));
constraint forall(n in 1..nurses, d in 1..days - 5)(has_day_off(roster[n, d..d + 5]));
