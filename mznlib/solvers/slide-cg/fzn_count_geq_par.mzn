include "fzn_count_geq.mzn";
include "slide_cg_counts.mzn";

predicate fzn_count_geq_par(array[int] of var int: xs, int: value, int: n) =
  slide_cg_count_between(array1d(xs), value, 0, n);
