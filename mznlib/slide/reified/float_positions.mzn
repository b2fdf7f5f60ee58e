% Positions in an array of floats, as total functions.

include "../../slide/reified/float_order.mzn";
include "../../slide/reified/prefixes.mzn";

/** `value` must be one of the entries. Size: O(n). */
function var int: slide_first_position(array[int] of var float: x, var float: value) :: promise_total =
  let {
    array[int] of var bool: first = slide_first_true(array1d(index_set(x), [slide_same_float(v, value) | v in x]));
    var index_set(x): position;
    constraint forall(i in index_set(x))(first[i] = (position = i));
  } in position;

/** The place of x[i] after a stable sort, from 1. Size: O(n). */
function var int: slide_float_rank(array[int] of var float: x, int: i) :: promise_total =
  let {
    var 1..length(x): rank;
    constraint rank = 1 + sum(j in index_set(x) where j != i)(bool2int(slide_float_before(x[j], x[i], j > i)));
  } in rank;
