% Internal. Sliding sums as arithmetic, which is small whatever the window and the domains.

include "../../slide/support/window_positions.mzn";
include "../../slide/automata/unrolling.mzn";

% Works in any context, and on unbounded entries. `totals` holds the total, or is empty.
predicate slide_plain_sums(int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals) =
  forall(total in totals)(total = sum(x))
  /\ forall(window in 0..length(x) - k)(
    let {
      var int: window_sum = sum(slide_window(x, window, k, 1));
    } in low <= window_sum /\ window_sum <= up
  );

% Works in any context. The constraints that a modeller would write, with no variable of their own.
predicate slide_linear_sums(int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals) =
  forall(total in totals)(total = sum(x))
  /\ forall(i in 1..length(x) - k + 1)(
    if low = up then sum(j in i..i + k - 1)(x[j]) = low
    else sum(j in i..i + k - 1)(x[j]) >= low /\ sum(j in i..i + k - 1)(x[j]) <= up
    endif
  );

% Root only. Leaves out a bound that cannot be broken. A long window goes to the solver as it is, since
% the compiler would spend longer on tidying its terms than on all the rest.
predicate slide_each_sum(int: low, int: up, int: k, array[int] of var int: x) =
  let {
    set of int: Starts = 1..length(x) - k + 1;
    bool: has_floor = low > k * lb_array(x);
    bool: has_ceiling = up < k * ub_array(x);
    array[int] of int: plus = [1 | j in 1..k];
    array[int] of int: minus = [-1 | j in 1..k];
  } in
  if k <= 8 then
    forall(i in Starts where has_floor)(sum(j in i..i + k - 1)(x[j]) >= low)
    /\ forall(i in Starts where has_ceiling)(sum(j in i..i + k - 1)(x[j]) <= up)
  else
    forall(i in Starts where has_floor)(int_lin_le(minus, slice_1d(x, [i..i + k - 1], 1..k), -low))
    /\ forall(i in Starts where has_ceiling)(int_lin_le(plus, slice_1d(x, [i..i + k - 1], 1..k), up))
  endif;

% Root only. Prefix sums carry a bound from each window to the others and to the total. They are exact alone, but
% miss some of what a window's own sum prunes, so `with_windows` adds those. The links go to the solver as they are,
% which spares the compiler from tidying each.
predicate slide_prefix_sums(
  int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals, bool: with_windows
) =
  let {
    int: n = length(x);
    int: least = lb_array(x);
    int: most = ub_array(x);
    int: floor_sum = max(low, k * least);
    int: ceiling_sum = min(up, k * most);
  } in
  if floor_sum > ceiling_sum then false
  % Solvers hold integers in 32 bits, and Chuffed keeps them within 500,000,000.
  elseif n * max(abs(least), abs(most)) > 500000000 then
    slide_each_sum(low, up, k, x) /\ forall(total in totals)(total = sum(x))
  else
    let {
      % The least and the most that i entries in a row can add up to.
      array[int] of int: lows = array1d(0..n, [
        i div k * floor_sum + max(i mod k * least, floor_sum - (k - i mod k) * most) | i in 0..n
      ]);
      array[int] of int: highs = array1d(0..n, [
        i div k * ceiling_sum + min(i mod k * most, ceiling_sum - (k - i mod k) * least) | i in 0..n
      ]);
      set of int: ends = array_intersect([lows[n]..highs[n]] ++ [dom(total) | total in totals]);
      array[int] of set of int: ranges = array1d(0..n, [
        if ends = {} then {} else max(lows[i], min(ends) - highs[n - i])..min(highs[i], max(ends) - lows[n - i]) endif
      | i in 0..n
      ]);
      bool: possible = forall(range in ranges)(range != {});
      array[int] of var int: prefix = array1d(0..n, [
        if possible then slide_new_variable(ranges[i]) else 0 endif | i in index_set(ranges)
      ]);
    } in possible /\ forall(total in totals)(prefix[n] = total)
      /\ forall(i in 1..n)(int_lin_eq([1, -1, -1], [prefix[i], prefix[i - 1], x[i]], 0))
      /\ if with_windows /\ floor_sum > k * least /\ ceiling_sum < k * most then
        let {
          array[int] of int: weights = [1 | j in 1..k] ++ [-1];
          array[k..n] of var floor_sum..ceiling_sum: sums;
        } in forall(i in k..n)(
          int_lin_eq(weights, slice_1d(x, [i - k + 1..i], 1..k) ++ [sums[i]], 0)
          /\ int_lin_eq([1, -1, -1], [prefix[i], prefix[i - k], sums[i]], 0)
        )
      else
        if with_windows then slide_each_sum(low, up, k, x) else true endif
        /\ forall(i in k..n where floor_sum > k * least)(int_lin_le([-1, 1], [prefix[i], prefix[i - k]], -low))
        /\ forall(i in k..n where ceiling_sum < k * most)(int_lin_le([1, -1], [prefix[i], prefix[i - k]], up))
      endif
  endif;
