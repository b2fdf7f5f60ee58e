include "fzn_count_leq.mzn";
include "slide_cg_counts.mzn";

predicate fzn_count_leq_par(array[int] of var int: xs, int: value, int: n) =
  slide_cg_count_between(array1d(xs), value, n, length(xs));
