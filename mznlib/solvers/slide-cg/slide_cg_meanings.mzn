% What the solver's own constraints mean, for when it hands a model to another solver.

include "cost_regular.mzn";
include "count.mzn";
include "regular.mzn";
include "table.mzn";

function array[int, int] of int: slide_cg_matrix(array[int] of int: cells, int: width) =
  array2d(1..length(cells) div width, 1..width, cells);

predicate slide_cg_regular(array[int] of var int: xs, int: S, array[int] of int: d, int: q0, set of int: F) =
  regular(xs, length(d) div S, S, slide_cg_matrix(d, S), q0, F);

predicate slide_cg_cost_regular(
  array[int] of var int: xs, int: S, array[int] of int: d, int: q0, set of int: F, array[int] of int: cost,
  var int: total_cost
) =
  cost_regular(xs, length(d) div S, S, slide_cg_matrix(d, S), q0, F, slide_cg_matrix(cost, S), total_cost);

predicate slide_cg_table(array[int] of var int: xs, array[int] of int: tuples) =
  table(xs, slide_cg_matrix(tuples, length(xs)));

predicate slide_cg_count(array[int] of var int: xs, int: value, var int: n) = count_eq(xs, value, n);

predicate slide_cg_count_between(array[int] of var int: xs, int: value, int: least, int: most) =
  count(xs, value) in least..most;
