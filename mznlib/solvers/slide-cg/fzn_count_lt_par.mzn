include "fzn_count_lt.mzn";
include "slide_cg_counts.mzn";

predicate fzn_count_lt_par(array[int] of var int: xs, int: value, int: n) =
  slide_cg_count_between(array1d(xs), value, n + 1, length(xs));
