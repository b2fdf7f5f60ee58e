% The standard `sliding_sum`.

include "sliding_sum.mzn";
include "../problem.mzn";

predicate within_limits(array[int] of var int: x) =
  sliding_sum(low, up, window, [bool2int(entry in counted) | entry in x]);
