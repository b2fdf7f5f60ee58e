% `slide_among` never lists the windows of the values themselves.

include "slide/sums.mzn";
include "problem.mzn";

predicate within_limits(array[int] of var int: x) = slide_among(low, up, window, x, counted);
