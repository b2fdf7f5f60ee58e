% An automaton reaches the solver whole, and its costs go on the edges of the row's graph.

predicate slide_cg_cost_regular(
  array[int] of var int: xs, int: S, array[int] of int: d, int: q0, set of int: F, array[int] of int: cost,
  var int: total_cost
);

predicate fzn_cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost
) =
  if length(xs) = 0 then q0 in F /\ total_cost = 0
  else slide_cg_cost_regular(array1d(xs), S, array1d(d), q0, F, array1d(cost), total_cost)
  endif;
