/*** Sliding counts and sums. The windows hold if x is shorter than k. */

include "../slide/encodings/cost_automaton.mzn";
include "../slide/encodings/prefix_sums.mzn";
include "../slide/encodings/slide_table.mzn";
include "../slide/automata/summing_windows.mzn";
include "../slide/fixed/sums.mzn";

/** Every k consecutive entries hold between low and up members of `values`.

  Strength: domain consistent while the allowed patterns fit the size budget, as they do for any k up to 10.
  At the root, a bound on one side only is domain consistent for every k.
  Size: linear in the length.
*/
predicate slide_among(int: low, int: up, int: k, array[$$I] of var $$E: x, set of $$V: values) :: no_cse =
  forall(pass in slide_pass())(slide_counts(low, up, k, array1d(x), values, [])) /\ true;

/** The same, and x holds `total` members of `values` in all.

  Strength: the total prunes together with the windows. At the root it is domain consistent while the automaton
  with its counter is small, and otherwise it has bounded prefix sums that end in the total.
  Size: linear in the length.
*/
predicate slide_among(
  int: low, int: up, int: k, array[$$I] of var $$E: x, set of $$V: values, var int: total
) :: no_cse =
  forall(pass in slide_pass())(slide_counts(low, up, k, array1d(x), values, [total])) /\ true;

/** Both forms also take optional entries, and do not count an absent one.

  Strength: as above, on whether each entry counts.
  Size: linear in the length.
*/
predicate slide_among(int: low, int: up, int: k, array[$$I] of var opt $$E: x, set of $$V: values) :: no_cse =
  forall(pass in slide_pass())(
    slide_sums("slide_among", low, up, k, slide_present_memberships(array1d(x), values), [])
  ) /\ true;

predicate slide_among(
  int: low, int: up, int: k, array[$$I] of var opt $$E: x, set of $$V: values, var int: total
) :: no_cse =
  forall(pass in slide_pass())(
    slide_sums("slide_among", low, up, k, slide_present_memberships(array1d(x), values), [total])
  ) /\ true;

/** Every k consecutive entries have a sum between low and up.

  Strength: domain consistent while the allowed windows fit the size budget. Otherwise bounds, on each window
  and on prefix sums.
  Size: linear in the length.
*/
predicate slide_sum(int: low, int: up, int: k, array[$$I] of var $$E: x) :: no_cse =
  forall(pass in slide_pass())(slide_sums("slide_sum", low, up, k, array1d(x), [])) /\ true;

/** The same, and all of x sums to `total`.

  Strength: as for `slide_among` with a total.
  Size: linear in the length.
*/
predicate slide_sum(int: low, int: up, int: k, array[$$I] of var $$E: x, var int: total) :: no_cse =
  forall(pass in slide_pass())(slide_sums("slide_sum", low, up, k, array1d(x), [total])) /\ true;

% Internal from here on. `totals` holds the total, or is empty.

function array[int] of var int: slide_memberships(array[int] of var int: x, set of int: values) :: promise_total =
  if slide_prefers_linear(slide_solver()) then [slide_linear_membership(entry, values) | entry in x]
  else [bool2int(is_member) | is_member in slide_members(x, values)]
  endif;

% An entry with two values needs no new variable.
function var int: slide_linear_membership(var int: x, set of int: values) :: promise_total =
  let {
    set of int: inside = dom(x) intersect values;
  } in
  if inside = {} \/ inside = dom(x) \/ not slide_is_narrow(x, 0) then bool2int(slide_member(x, values))
  elseif ub(x) - lb(x) = 1 then (if ub(x) in values then x - lb(x) else ub(x) - x endif)
  elseif card(inside) = 1 then bool2int(x = min(inside))
  else bool2int(x in inside)
  endif;

% An absent entry is no member.
function array[int] of var int: slide_present_memberships(
  array[int] of var opt int: x, set of int: values
) :: promise_total =
  [bool2int(occurs(entry) /\ slide_member(deopt(entry), values)) | entry in x];

% Where one automaton does it all, it reads the entries themselves, and needs no Boolean for each.
predicate slide_counts(
  int: low, int: up, int: k, array[int] of var int: x, set of int: values, array[int] of var int: totals
) =
  let {
    bool: worth_one = low <= up /\ k in 1..length(x) /\ (length(totals) > 0 \/ (0 < low /\ up < k))
      /\ not slide_prefers_linear(slide_solver());
    set of int: full = if worth_one then slide_full_entries(x, 0) else {} endif;
    array[int, int] of int: T = fix(slide_windows_summing(low, up, if full = {} then 0 else k endif, 0..1));
    bool: listed = full != {} /\ slide_width(T) = k /\ slide_height(T) > 0;
  } in
  if (if listed then forall(total in totals)(slide_has_cheap_counter(x, T, total)) else false endif) then
    let {
      set of int: domain = dom(x[min(full)]);
      array[int] of set of int: classes =
        [if class = {1} then domain intersect values else domain diff values endif | class in fix(slide_classes(T))];
      array[int, int] of int: d = fix(slide_window_automaton(T, 1));
    } in
    if length(totals) = 0 then slide_accepts(x, classes, d, 1, index_set_1of2(d))
    else slide_accepts_at_cost(x, classes, d, 1, index_set_1of2(d), fix(slide_value_costs(T)), totals[1])
    endif
  else slide_sums("slide_among", low, up, k, slide_memberships(x, values), totals)
  endif;

predicate slide_sums(
  string: caller, int: low, int: up, int: k, array[int] of var int: x, array[int] of var int: totals
) =
  if length(x) < slide_positive(caller, "k", k) then forall(total in totals)(total = sum(x))
  elseif low > up then false
  elseif slide_prefers_linear(slide_solver()) then slide_linear_sums(low, up, k, x, totals)
  elseif not forall(entry in x)(has_bounds(entry)) then slide_plain_sums(low, up, k, x, totals)
  else slide_bounded_sums(caller, low, up, k, x, totals)
  endif;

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
      slide_prefix_sums(low, up, k, x, totals, true)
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

predicate slide_along_to_total(array[int] of var int: x, array[int, int] of int: T, var int: total) =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
  } in slide_accepts_at_cost(x, fix(slide_classes(T)), d, 1, index_set_1of2(d), fix(slide_value_costs(T)), total);

test slide_has_cheap_counter(array[int] of var int: x, array[int, int] of int: T, var int: total) =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
    array[int] of int: scale = fix(slide_scale(length(x), d, fix(slide_value_costs(T)), dom(total)));
  } in length(d) > 0 /\ slide_counter_fits(length(x), d, scale, slide_solver(), slide_cheap_counter_budget());

% Each transition of T's automaton costs the value that it reads.
function array[int, int] of var int: slide_value_costs(array[int, int] of int: T) :: promise_total =
  slide_value_costs_by_value(slide_named(fix(slide_shared(T))));

function array[int, int] of var int: slide_value_costs_by_value(array[int, int] of int: T) :: promise_total =
  let {
    array[int, int] of int: d = fix(slide_window_automaton(T, 1));
    array[int] of set of int: classes = fix(slide_classes(T));
  } in slide_shared(array2d(index_set_1of2(d), index_set(classes),
    [min(class) | q in index_set_1of2(d), class in classes]));
