% An automaton reaches the solver whole: it becomes the graph of a row.

predicate slide_cg_regular(array[int] of var int: xs, int: S, array[int] of int: d, int: q0, set of int: F);

predicate fzn_regular(array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F) =
  if length(xs) = 0 then q0 in F else slide_cg_regular(array1d(xs), S, array1d(d), q0, F) endif;
