% Two or three days off in any seven.

include "slide.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) = slide_among(2, 3, 7, x, {Off});
