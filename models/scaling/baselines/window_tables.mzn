% A standard `table` for each window.

include "table.mzn";
include "../problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) =
  forall(d in 1..horizon - 2)(table([x[d], x[d + 1], x[d + 2]], allowed));
