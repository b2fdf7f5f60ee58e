% Limits on the runs of each shift.

include "slide.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) =
  stretch(x, array1d(Shift, [2, 2, 2, 1]), array1d(Shift, [5, 4, 3, 3]));
