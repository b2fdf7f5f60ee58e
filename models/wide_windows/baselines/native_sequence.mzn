% Gecode's sequence propagator.

include "gecode.mzn";
include "../problem.mzn";

predicate within_limits(array[int] of var int: x) =
  among_seq([entry in counted | entry in x], true, window, low, up);
