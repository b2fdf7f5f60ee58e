% Reified sliding_sum and sliding_among: one sum of k terms for each window.
% Every model loads this file, so it is short and includes nothing.

/** A variable of its own: some releases reify a sum of Booleans wrongly. */
function var int: slide_total(array[int] of var int: terms) :: promise_total =
  let { var int: total = sum(terms) } in total;

/** Every k consecutive entries sum to between low and up. Any context. x is indexed from 1. */
predicate slide_window_sums_within(int: low, int: up, int: k, array[int] of var int: x) =
  k >= 0 /\ forall(i in 0..length(x) - k)(
    let { var int: total = slide_total([x[i + j] | j in 1..k]) } in low <= total /\ total <= up
  );

/** By comparisons with the ends of each run of values, since Chuffed can abort on a reified `in`. */
predicate slide_is_among(var int: x, set of int: values) =
  let { array[int] of int: ends = set_to_ranges(values) } in
  exists(r in 1..length(ends) div 2)(ends[2 * r - 1] <= x /\ x <= ends[2 * r]);
