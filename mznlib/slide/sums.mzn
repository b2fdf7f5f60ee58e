/*** Counts and sums over every k consecutive entries. The windows hold if x is shorter than k. */

include "slide/counting.mzn";
include "slide/sliding.mzn";

/** Every k consecutive entries hold between low and up members of `values`.

  Strength: domain consistent while the allowed patterns fit the size budget, as they do for any k up to 10.
  At the root, a bound on one side only is domain consistent for every k.
  Size: linear in the length.
*/
predicate slide_among(int: low, int: up, int: k, array[$$I] of var $$E: x, set of $$V: values) :: no_cse =
  slide_sums("slide_among", low, up, k, slide_memberships(array1d(x), values), []) /\ true;

/** The same, and x holds `total` members of `values` in all.

  Strength: the total prunes together with the windows. At the root, a short sequence is domain consistent,
  and a long one has bounded prefix sums that end in the total.
  Size: linear in the length.
*/
predicate slide_among(
  int: low, int: up, int: k, array[$$I] of var $$E: x, set of $$V: values, var int: total
) :: no_cse =
  slide_sums("slide_among", low, up, k, slide_memberships(array1d(x), values), [total]) /\ true;

/** Every k consecutive entries have a sum between low and up.

  Strength: domain consistent while the allowed windows fit the size budget. Otherwise bounds, on each window
  and on prefix sums.
  Size: linear in the length.
*/
predicate slide_sum(int: low, int: up, int: k, array[$$I] of var $$E: x) :: no_cse =
  slide_sums("slide_sum", low, up, k, array1d(x), []) /\ true;

/** The same, and all of x sums to `total`.

  Strength: as for `slide_among` with a total.
  Size: linear in the length.
*/
predicate slide_sum(int: low, int: up, int: k, array[$$I] of var $$E: x, var int: total) :: no_cse =
  slide_sums("slide_sum", low, up, k, array1d(x), [total]) /\ true;

% Internal from here on. `totals` holds the total, or is empty.

function array[int] of var int: slide_memberships(array[int] of var int: x, set of int: values) :: promise_total =
  [bool2int(slide_member(entry, values)) | entry in x];

predicate slide_sums(
  string: caller, int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals
) =
  if length(x) < slide_positive(caller, "k", k) then forall(total in totals)(total = sum(x))
  elseif low > up then false
  elseif not forall(entry in x)(has_bounds(entry)) then slide_plain_sums(low, up, k, x, totals)
  else slide_bounded_sums(caller, low, up, k, x, totals)
  endif;

predicate slide_plain_sums(int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals) =
  forall(total in totals)(total = sum(x))
  /\ forall(window in 0..length(x) - k)(
    let {
      var int: window_sum = sum(slide_window(x, window, k, 1));
    } in low <= window_sum /\ window_sum <= up
  );

predicate slide_bounded_sums(
  string: caller, int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals
) =
  let {
    bool: one_sided = low <= k * lb_array(x) \/ up >= k * ub_array(x);
  } in
  % A bound on one side is monotone, so the windows lose nothing by being apart.
  if one_sided /\ length(totals) = 0 then slide_each_sum(low, up, k, x)
  else
    let {
      array[int, int] of int: T = fix(slide_windows_summing(low, up, k, dom_array(x)));
      bool: listed = slide_width(T) = k;
    } in
    if listed /\ (length(totals) = 0 \/ slide_height(T) = 0) then slide_along(caller, "best", x, T, 1)
    elseif (if listed then slide_has_cheap_counter(x, T, totals[1]) else false endif) then
      slide_along_to_total(x, T, totals[1])
    else
      slide_each_sum(low, up, k, x) /\ slide_prefix_sums(low, up, k, x, totals)
      /\ if one_sided then true
        elseif listed then slide_along(caller, "best", x, T, 1)
        else slide_warn_of_sums(caller, totals)
        endif
    endif
  endif;

predicate slide_bounded_sums_reif(
  string: caller, int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals, var bool: holds
) =
  let {
    array[int, int] of int: T = fix(slide_windows_summing(low, up, k, dom_array(x)));
  } in
  if slide_width(T) < k then slide_warn_of_sums(caller, totals) /\ (holds <-> slide_plain_sums(low, up, k, x, totals))
  elseif length(totals) = 0 \/ slide_height(T) = 0 then holds <-> slide_along(caller, "best", x, T, 1)
  elseif slide_has_cheap_counter(x, T, totals[1]) then holds <-> slide_along_to_total(x, T, totals[1])
  else holds <-> (slide_along(caller, "best", x, T, 1) /\ totals[1] = sum(x))
  endif;

% Only slide_among without a total promises more than the sums give.
predicate slide_warn_of_sums(string: caller, array[int] of var int: totals) =
  if caller = "slide_among" /\ length(totals) = 0 then slide_fall_back_once(caller, "the window's automaton")
  else true
  endif;

% Root only. Leaves out a bound that cannot be broken.
predicate slide_each_sum(int: low, int: up, int: k, array[int] of var int: x) =
  let {
    bool: has_floor = low > k * lb_array(x);
    bool: has_ceiling = up < k * ub_array(x);
  } in forall(i in 0..length(x) - k where has_floor)(sum(j in 1..k)(x[i + j]) >= low)
    /\ forall(i in 0..length(x) - k where has_ceiling)(sum(j in 1..k)(x[i + j]) <= up);

% Root only. Redundant beside the windows, but carries a bound from each to the others and to the total.
predicate slide_prefix_sums(int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals) =
  let {
    int: n = length(x);
    int: least = lb_array(x);
    int: most = ub_array(x);
    int: floor_sum = max(low, k * least);
    int: ceiling_sum = min(up, k * most);
  } in
  if floor_sum > ceiling_sum then false
  % Solvers hold integers in 32 bits, and Chuffed keeps them within 500,000,000.
  elseif n * max(abs(least), abs(most)) > 500000000 then forall(total in totals)(total = sum(x))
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
        if possible then slide_new_variable(range) else 0 endif | range in ranges
      ]);
    } in possible /\ forall(total in totals)(prefix[n] = total)
      /\ forall(i in 1..n)(prefix[i] = prefix[i - 1] + x[i])
      /\ forall(i in k..n where floor_sum > k * least)(prefix[i] - prefix[i - k] >= low)
      /\ forall(i in k..n where ceiling_sum < k * most)(prefix[i] - prefix[i - k] <= up)
  endif;

predicate slide_along_to_total(array[int] of var int: x, array[int, int] of int: T, var int: total) =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
  } in slide_accepts_at_cost(x, fix(slide_classes(T)), d, 1, index_set_1of2(d), fix(slide_value_costs(T)), total);

test slide_has_cheap_counter(array[int] of var int: x, array[int, int] of int: T, var int: total) =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
    array[int] of int: scale = fix(slide_scale(length(x), d, fix(slide_value_costs(T)), dom(total)));
  } in length(d) > 0 /\ slide_counter_size(length(x), d, scale) <= slide_cheap_counter_budget();

% Each move of T's automaton costs the value that it reads.
function array[int, int] of var int: slide_value_costs(array[int, int] of int: T) :: promise_total =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
    array[int] of set of int: classes = fix(slide_classes(T));
  } in slide_shared(array2d(index_set_1of2(d), index_set(classes),
    [min(class) | q in index_set_1of2(d), class in classes]));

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
