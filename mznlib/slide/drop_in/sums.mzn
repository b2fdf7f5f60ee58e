% Internal. sliding_sum for models that did not ask for us, so with no automaton to pay for at compile time.

include "slide/sums.mzn";

% Root only. x is indexed from 1.
predicate slide_light_sums(int: low, int: up, int: k, array[int] of var int: x) =
  if length(x) < slide_positive("sliding_sum", "window_size", k) then true
  elseif not forall(entry in x)(has_bounds(entry)) then slide_plain_sums(low, up, k, x, [])
  else
    let {
      bool: one_sided = low <= k * lb_array(x) \/ up >= k * ub_array(x);
      bool: prefixes_overflow = length(x) * max(abs(lb_array(x)), abs(ub_array(x))) > 500000000;
    } in
    % A bound on one side loses nothing by separate windows, but each costs k terms.
    if (one_sided /\ k <= 12) \/ prefixes_overflow then slide_each_sum(low, up, k, x)
    else slide_prefix_sums(low, up, k, x, [])
    endif
  endif;
