% cumulative, in any context. The arrays are indexed from 1.

include "../../slide/reified/window_sums.mzn";

/** The tasks never use more than `capacity`. A short horizon is tested at each time, which prunes more, and
    a long one at each start. Size: O(tasks) for each time tested. */
predicate slide_fits_resource(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: usage, var int: capacity
) =
  if length(start) = 0 then true else
    let {
      bool: short =
        if forall(s in start)(has_bounds(s)) then ub_array(start) - lb_array(start) <= 5000 else false endif;
      array[int] of var int: times = if short then [t | t in lb_array(start)..ub_array(start)] else start endif;
    } in
    capacity >= 0 /\
    forall(t in times)(
      capacity >=
        slide_total([usage[i] * bool2int(start[i] <= t /\ t < start[i] + duration[i]) | i in index_set(start)])
    )
  endif;
