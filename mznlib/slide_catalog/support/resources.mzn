% Internal. Tasks on a resource.

include "fzn_cumulative.mzn";
include "../../slide_catalog/support/terms.mzn";

% The total height of the tasks that run at this time.
function var int: slide_cat_load(
  array[int] of var int: origin, array[int] of var int: end, array[int] of var int: height, var int: time
) = sum(k in index_set(origin))(slide_cat_pick(origin[k] <= time /\ time < end[k], height[k], 0));

% Root only. The standard global, for bounded tasks with no negative duration or height. Solvers disagree about
% a task of no duration, so it becomes one of no height.
predicate slide_cat_fits_resource(
  array[int] of var int: origin, array[int] of var int: duration, array[int] of var int: height, int: limit
) =
  let {
    array[int] of int: real = [k | k in index_set(origin) where ub(duration[k]) > 0 /\ ub(height[k]) > 0];
    % The Gecode that -O3 runs finds the two lowest tasks only if the lowest comes last.
    array[int] of int: tasks = sort_by(real, [if lb(duration[k]) > 0 then -lb(height[k]) else 0 endif | k in real]);
    array[int] of var int: lasts = [slide_cat_clamp(duration[k], 1, ub(duration[k])) | k in tasks];
    array[int] of var int: uses = [
      if lb(duration[k]) > 0 then height[k] else slide_cat_pick(duration[k] > 0, height[k], 0) endif
    | k in tasks];
    constraint forall(units in uses)(units <= limit);
  } in
  if length(tasks) < 2 \/ limit = 0 then true
  else fzn_cumulative([origin[k] | k in tasks], lasts, uses, limit)
  endif;
