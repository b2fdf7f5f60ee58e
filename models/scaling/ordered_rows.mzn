% Rows in lexicographic order.

include "slide.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) =
  if r = 1 then true else slide_lex_less(x, roster[r - 1, ..]) endif;
