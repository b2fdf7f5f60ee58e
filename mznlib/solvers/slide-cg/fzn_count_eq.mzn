include "slide_cg_counts.mzn";

predicate fzn_count_eq(array[int] of var int: xs, var int: value, var int: n) =
  if is_fixed(value) then slide_cg_count(array1d(xs), fix(value), n)
  else n = sum(x in xs)(bool2int(x = value))
  endif;
