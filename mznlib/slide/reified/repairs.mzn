% Globals whose standard reified form disagrees with the unreified one, or crashes a solver. Any context.

include "../../slide/reified/recurrences.mzn";
include "../../slide/reified/window_sums.mzn";

/** Size: O(n). */
predicate slide_spans(
  var opt int: start, var int: duration, array[int] of var opt int: starts, array[int] of var int: durations
) =
  let {
    var int: first = deopt(start);
    array[int] of var int: ends = array1d(index_set(starts), [deopt(starts[i]) + durations[i] | i in index_set(starts)]);
  } in
  (absent(start) /\ duration = 0 /\ forall(s in starts)(absent(s))) \/
  (
    occurs(start) /\
    forall(i in index_set(starts))(absent(starts[i]) \/ (first <= deopt(starts[i]) /\ ends[i] <= first + duration)) /\
    exists(s in starts)(occurs(s) /\ deopt(s) = first) /\
    exists(i in index_set(starts))(occurs(starts[i]) /\ ends[i] = first + duration)
  );

/** x is its own inverse. Size: O(n^2). */
predicate slide_pairs_up(array[int] of var int: x) =
  forall(v in x)(min(index_set(x)) <= v /\ v <= max(index_set(x))) /\
  forall(i, j in index_set(x) where i < j)(x[i] = j <-> x[j] = i);

/** Size: O(n) for each covered value. */
predicate slide_counts_within(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: low, array[int] of int: up
) =
  forall(i in index_set(cover))(
    let { var int: times = slide_total([bool2int(v = cover[i]) | v in x]) } in low[i] <= times /\ times <= up[i]
  );

predicate slide_all_among(array[int] of var int: x, set of int: values) =
  forall(v in x)(slide_is_among(v, values));

/** The greatest of the first i entries that occur, or `floor`, for i in 0..n. */
function array[int] of var int: slide_highest_present(array[int] of var opt int: x, int: floor) :: promise_total =
  let {
    array[0..length(x)] of var floor..max([floor] ++ [ub(deopt(v)) | v in x]): highest;
    constraint highest[0] = floor;
    constraint forall(i in index_set(x))(slide_define(highest[i], max(highest[i - 1], x[i] default floor)));
  } in highest;

/** Size: O(n). x is indexed from 1. */
predicate slide_present_ones_rise(array[int] of var opt int: x) =
  let { array[int] of var int: highest = slide_highest_present(x, min([0] ++ [lb(deopt(v)) | v in x]) - 1) } in
  forall(i in index_set(x))(absent(x[i]) \/ deopt(x[i]) > highest[i - 1]);

/** An item without a bin weighs on none. As in the unreified form, so does one in the bin after the last.
    Size: O(items * bins). */
predicate slide_loads_are(array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight) =
  forall(b in bin)(absent(b) \/ slide_is_among(deopt(b), min(index_set(load))..max(index_set(load)) + 1)) /\
  forall(b in index_set(load))(
    load[b] = slide_total([weight[i] * bool2int(occurs(bin[i]) /\ deopt(bin[i]) = b) | i in index_set(bin)])
  );
