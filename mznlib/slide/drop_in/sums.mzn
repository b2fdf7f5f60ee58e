% Internal. sliding_sum for models that did not ask for us, so with no automaton to pay for at compile time.

include "../../slide/support/arguments.mzn";
include "../../slide/encodings/prefix_sums.mzn";

% Root only. x is indexed from 1.
predicate slide_light_sums(int: low, int: up, int: k, array[int] of var int: x) =
  if length(x) < slide_positive("sliding_sum", "window_size", k) then true
  elseif not forall(entry in x)(has_bounds(entry)) then slide_plain_sums(low, up, k, x, [])
  % A bound on one side loses nothing by separate windows, but each costs k terms.
  elseif k <= 12 /\ (low <= k * lb_array(x) \/ up >= k * ub_array(x)) then slide_each_sum(low, up, k, x)
  else slide_prefix_sums(low, up, k, x, [], false)
  endif;
