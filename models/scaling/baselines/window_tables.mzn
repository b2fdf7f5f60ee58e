% A standard `table` for each window.

include "table.mzn";
include "../problem.mzn";

% Generic, because MiniZinc 2.9 warns when `table` is given an enum.
predicate each_window(array[int] of var $$E: x, array[int, int] of $$E: windows) =
  forall(d in 1..horizon - 2)(table([x[d], x[d + 1], x[d + 2]], windows));

predicate rule(int: r, array[int] of var Shift: x) = each_window(x, allowed);
