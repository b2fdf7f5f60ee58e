% Chuffed's table, kept away from one column, which crashes it, and from unbounded variables.

predicate chuffed_table_int(array[int] of var int: x, array[int] of int: t);

predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  if length(x) > 1 /\ length(t) > 0 /\ dom_array(x) subset -1000..1000 then
    chuffed_table_int(x, array1d(t))
  elseif length(x) = 0 then
    card(index_set_1of2(t)) > 0
  elseif length(t) = 0 then
    false
  else
    % Reading a column costs compile time, so it is done only for the domains that need it.
    forall(j in index_set(x) where length(x) = 1 \/ slide_chuffed_too_wide(x[j]))(
      x[j] in {t[i, j] | i in index_set_1of2(t)}
    ) /\ if length(x) > 1 then chuffed_table_int(x, array1d(t)) else true endif
  endif;

test slide_chuffed_too_wide(var int: x) = if has_bounds(x) then ub(x) - lb(x) > 1000 else true endif;
