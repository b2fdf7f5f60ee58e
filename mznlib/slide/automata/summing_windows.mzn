% Internal. Lists the windows whose sum is in low..up.
%
% It extends all beginnings by one column at a time, keeping those that the remaining entries can still bring in range.

include "../../slide/support/arguments.mzn";
include "../../slide/support/budgets.mzn";

% The allowed windows, or a table with no columns past the budget.
function array[int, int] of var int: slide_windows_summing(
  int: low, int: up, int: k, set of int: values
) :: promise_total =
  slide_shared(
    if k > slide_width_budget() then array2d(1..0, 1..0, [0 | row in 1..0])
    else slide_extend_windows(low, up, k, values, array2d(1..1, 1..0, []))
    endif
  );

% The step is a function of its own, since MiniZinc 2.6 mixes up the locals of this one if it recurses.
function array[int, int] of int: slide_extend_windows(
  int: low, int: up, int: k, set of int: values, array[int, int] of int: begun
) =
  if slide_width(begun) = k then begun
  elseif slide_height(begun) = 0 then array2d(1..0, 1..if slide_width(begun) = 0 then 0 else k endif, [])
  else slide_extend_windows(low, up, k, values, slide_with_next_column(low, up, k, values, begun))
  endif;

% Continues the beginnings in each way that can still reach low..up. Past the budget, it drops every column.
function array[int, int] of int: slide_with_next_column(
  int: low, int: up, int: k, set of int: values, array[int, int] of int: begun
) =
  let {
    int: width = slide_width(begun);
    int: rest = k - width - 1;
    array[int] of int: sums = [sum(j in 1..width)(begun[r, j]) | r in index_set_1of2(begun)];
    array[int] of set of int: next = [
      values intersect (low - so_far - rest * max(values)..up - so_far - rest * min(values)) | so_far in sums
    ];
    int: rows = sum(choices in next)(card(choices));
  } in
  if rows * k > slide_sum_budget() then array2d(1..0, 1..0, [])
  else
    array2d(1..rows, 1..width + 1,
      [if j <= width then begun[r, j] else value endif | r in index_set(sums), value in next[r], j in 1..width + 1])
  endif;
