% A table of three days.

include "slide.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) = slide(x, allowed);
