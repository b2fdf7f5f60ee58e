% The same table, by the paper's intersection encoding.

include "slide.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) = slide_intersection(x, allowed, 1);
