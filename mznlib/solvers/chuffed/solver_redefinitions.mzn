% MiniZinc includes the file of this name in every model. The first line reaches the one that this hides.
include "../std/solver_redefinitions.mzn";

% Chuffed aborts on its own set_in_reif when b is a constant, which b can become long after this call.
% So it is never used. These are the literals that Chuffed would have made for it.
predicate set_in_reif(var int: x, set of int: s, var bool: b) =
  let {
    set of int: possible = s intersect dom(x);
    array[int] of int: ends = set_to_ranges(possible);
  } in
    if possible = {} then
      not b
    elseif length(ends) > 2 /\ has_bounds(x) /\ card(possible) <= 1000 then
      b <-> exists(v in possible)(x = v)
    else
      b <-> exists(i in 1..length(ends) div 2)(slide_chuffed_in_range(x, ends[2 * i - 1], ends[2 * i]))
    endif;

function var bool: slide_chuffed_in_range(var int: x, int: low, int: high) =
  if low = high then x = low
  elseif low = lb(x) /\ high = ub(x) then true
  elseif low = lb(x) then x <= high
  elseif high = ub(x) then x >= low
  else x >= low /\ x <= high
  endif;
