% The same table, reified.

include "slide.mzn";
include "problem.mzn";

array[1..rows] of var bool: holds;

predicate rule(int: r, array[int] of var Shift: x) = holds[r] <-> slide(x, allowed);
