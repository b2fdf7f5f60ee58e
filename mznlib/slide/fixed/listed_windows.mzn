% Internal. Which windows of a fixed sequence are rows of a table.

include "../../slide/support/ranks.mzn";
include "../../slide/support/window_positions.mzn";

% Ranks the rows and the windows together, so that it need not compare each with each.
function array[int] of bool: slide_fixed_listed(
  string: caller, bool: circular, array[int] of int: x, array[int, int] of int: T, int: step
) =
  let {
    int: n = length(x);
    int: k = slide_arity(caller, index_set_2of2(T));
    int: stride = slide_positive(caller, "step", step);
    int: rows = slide_height(T);
    int: windows = if circular then (n + stride - 1) div stride else slide_window_count(n, k, stride) endif;
    array[int] of int: cells = [x[(window * stride + j) mod n + 1] | window in 0..windows - 1, j in 0..k - 1];
    array[int] of int: rank = slide_row_ranks(array2d(1..rows + windows, 1..k, slide_ranks(array1d(T) ++ cells)));
    set of int: listed = {rank[r] | r in 1..rows};
  } in [rank[rows + window] in listed | window in 1..windows];
