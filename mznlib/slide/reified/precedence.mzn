% Value precedence, in any context. Size: O(n) for each pair of values, and O(n) for a sequential chain of
% integers. None claims a consistency.

include "../../slide/reified/prefixes.mzn";
include "../../slide/reified/recurrences.mzn";

/** Each follower comes after some leader. Both are indexed from 1. */
predicate slide_led_by(array[int] of var bool: leads, array[int] of var bool: follows) =
  let { array[int] of var bool: led = slide_any_before(leads) } in
  forall(i in index_set(follows))(follows[i] -> led[i]);

predicate slide_precede_int(int: before, int: after, array[int] of var int: x) =
  slide_led_by([v = before | v in x], [v = after | v in x]);

/** Only a set that holds one of the two values tells them apart. */
predicate slide_precede_set(int: before, int: after, array[int] of var set of int: x) =
  slide_led_by([before in s /\ not (after in s) | s in x], [after in s /\ not (before in s) | s in x]);

/** The greatest of 0 and the first i entries, capped at i, for i in 0..n. */
function array[int] of var int: slide_highest_so_far(array[int] of var int: x) :: promise_total =
  let {
    array[0..length(x)] of var 0..length(x): highest;
    constraint highest[0] = 0;
    constraint forall(i in index_set(x))(slide_define(highest[i], min(i, max(highest[i - 1], x[i]))));
  } in highest;

/** No entry is more than one above all that went before, or above 0. x is indexed from 1. */
predicate slide_seq_precede_int(array[int] of var int: x) =
  let { array[int] of var int: highest = slide_highest_so_far(x) } in
  forall(i in index_set(x))(x[i] <= highest[i - 1] + 1);

function var int: slide_highest_member(var set of int: s) :: promise_total =
  slide_maximum([0] ++ [v * bool2int(v in s) | v in ub(s) where v > 0]);

/** The same for the greatest member of each set. As in the standard definition, only the first set may be
    empty, and only if 0 lies within the bounds of the members. x is indexed from 1. */
predicate slide_seq_precede_set(array[int] of var set of int: x) =
  let {
    set of int: members = array_union([ub(s) | s in x]);
    bool: spans_zero = exists(v in members)(v <= 0) /\ exists(v in members)(v >= 0);
  } in
  slide_seq_precede_int([slide_highest_member(s) | s in x]) /\
  forall(i in index_set(x) where i > 1 \/ not spans_zero)(exists(v in ub(x[i]))(v in x[i]));
