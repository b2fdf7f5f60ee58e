% The paper's combined slide: the three sliding rules as one table of six days.
%   pyslide solve models/nurse/nurse.mzn models/nurse/small.dzn

include "slide.mzn";
include "problem.mzn";

constraint assert(days >= 6, "nurse.mzn: days must be at least 6, the width of the window");

array[int] of Shift: cells = [
  shift
  | a, b in Shift where fix(rested(a, b)),
    c in Shift where fix(rested(b, c) /\ steady(a, b, c)),
    d in Shift where fix(rested(c, d) /\ steady(b, c, d)),
    e in Shift where fix(rested(d, e) /\ steady(c, d, e)),
    f in Shift where fix(rested(e, f) /\ steady(d, e, f) /\ has_day_off([a, b, c, d, e, f])),
    shift in [a, b, c, d, e, f]
];
array[int, 1..6] of Shift: allowed = array2d(1..length(cells) div 6, 1..6, cells);

constraint forall(n in 1..nurses)(slide(roster[n, ..], allowed) /\ weekly_limits(roster[n, ..]));
