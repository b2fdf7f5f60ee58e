% Chuffed's table, kept away from the single column that crashes it and the unbounded variables that it refuses.

predicate chuffed_table_int(array[int] of var int: x, array[int] of int: t);

predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  if length(x) = 0 then
    card(index_set_1of2(t)) > 0
  elseif length(t) = 0 then
    false
  else
    % Reading a column costs compile time, so it is done only for the domains that need it.
    forall(j in index_set(x) where length(x) = 1 \/ slide_too_wide_for_literals(x[j]))(
      x[j] in {t[i, j] | i in index_set_1of2(t)}
    ) /\ if length(x) > 1 then chuffed_table_int(x, array1d(t)) else true endif
  endif;

test slide_too_wide_for_literals(var int: x) = if has_bounds(x) then ub(x) - lb(x) > 1000 else true endif;
