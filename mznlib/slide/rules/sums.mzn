% Internal. The contract rules that limit a sum: of members, of amounts, or of weekends. All are linear constraints.

include "../../slide/rules/windows.mzn";

predicate slide_rule_within(array[int] of var int: terms, int: low, int: up) =
  (if low = -infinity then true else sum(terms) >= low endif)
  /\ (if up = infinity then true else sum(terms) <= up endif);

function var int: slide_rule_charge(array[int] of var int: terms, int: low, int: up, array[int] of int: options) =
  if slide_rule_has(options, "per_unit") then
    (if low = -infinity then 0 else max(0, low - sum(terms)) endif)
    + (if up = infinity then 0 else max(0, sum(terms) - up) endif)
  else 1 - bool2int(slide_rule_within(terms, low, up))
  endif;

% Some `missing` more terms, each one of `later`, bring the sum within the limits. With one limit only the extreme
% terms matter. With two, the sums that can be completed are a union of ranges, and there may be gaps between them.
predicate slide_rule_can_reach(array[int] of var int: terms, int: low, int: up, int: missing, set of int: later) =
  if low > up then false
  else
    slide_rule_within(terms, if low = -infinity then low else low - missing * max(later) endif,
      if up = infinity then up else up - missing * min(later) endif)
    /\ if low = -infinity \/ up = infinity then true
      elseif max(later) - min(later) <= up - low + 1 then true
      else
        let {
          array[int] of int: added = [total | total in slide_rule_sums_of(missing, later)];
        } in forall(i in 2..length(added) where added[i] - added[i - 1] > up - low + 1)(
          sum(terms) <= up - added[i] \/ sum(terms) >= low - added[i - 1]
        )
      endif
  endif;

function set of int: slide_rule_sums_of(int: terms, set of int: each) =
  if terms = 0 then {0} else slide_rule_pair_sums(slide_rule_sums_of(terms - 1, each), each) endif;

function set of int: slide_rule_pair_sums(set of int: first, set of int: second) = {a + b | a in first, b in second};

% ---- Counts and amounts. `terms` has one for each entry of the line.

function array[int] of var int: slide_rule_sum_line(
  string: caller, array[int] of var int: x, array[int] of var int: before, array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, length(before),
      ["window", "step", "starts", "first_day", "cyclic", "continues", "per_unit"]);
    int: width = slide_rule_given(options, "window");
  } in if width = 0 then x else slide_rule_line(x, before, width, options) endif;

predicate slide_rule_sums_hold(
  array[int] of var int: terms, int: past, int: n, int: low, int: up, set of int: later, array[int] of int: options
) =
  let {
    int: width = slide_rule_given(options, "window");
  } in
  if width = 0 then slide_rule_within(terms, low, up)
  else
    forall(at in slide_rule_places(past, n, width, options, false))(
      slide_rule_within([terms[i] | i in at..at + width - 1], low, up)
    )
    /\ forall(at in slide_rule_places(past, n, width, options, true))(
      slide_rule_can_reach([terms[i] | i in at..past + n], low, up, at + width - 1 - past - n, later)
    )
  endif;

function var int: slide_rule_sums_cost(
  array[int] of var int: terms, int: past, int: n, int: low, int: up, array[int] of int: options
) =
  let {
    int: width = slide_rule_given(options, "window");
  } in
  if width = 0 then slide_rule_charge(terms, low, up, options)
  else
    sum(at in slide_rule_places(past, n, width, options, false))(
      slide_rule_charge([terms[i] | i in at..at + width - 1], low, up, options)
    )
  endif;

function array[int] of var int: slide_rule_bits(array[int] of var int: line, set of int: values) =
  [bool2int(is_member) | is_member in slide_rule_members(line, values)];

% What an entry after x can add to a count.
function set of int: slide_rule_later_bits(array[int] of int: options) =
  if slide_rule_given(options, "continues") = 2 then {1} else 0..1 endif;

predicate slide_rule_count_holds(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  slide_rule_sums_hold(slide_rule_bits(slide_rule_sum_line("slide_count_rule", x, before, options), values),
    length(before), length(x), low, up, slide_rule_later_bits(options), options);

function var int: slide_rule_count_cost(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  slide_rule_sums_cost(slide_rule_bits(slide_rule_sum_line("slide_count_rule_cost", x, before, options), values),
    length(before), length(x), low, up, options);

function array[int] of set of int: slide_rule_values_of(array[int] of int: amounts) =
  let {
    constraint slide_require(length(amounts) > 0, "slide_sum_rule", "amounts",
      "an amount for each value, but is empty");
  } in slide_singletons(index_set(amounts));

% amounts[j] for an entry in classes[j], and 0 for one in none.
function array[int] of var int: slide_rule_amounts(
  array[int] of var int: line, array[int] of set of int: classes, array[int] of int: amounts
) :: promise_total =
  let {
    set of int: values = array_union(classes);
    bool: is_dense = max(values) - min(values) < 1000;
    array[int] of int: by_value =
      if is_dense then slide_rule_amounts([value | value in min(values)..max(values)], classes, amounts) else [] endif;
    array[int] of int: by_class = amounts ++ [0];
  } in [
    if is_dense /\ dom(entry) subset values then by_value[entry - min(values) + 1]
    else by_class[slide_label(entry, classes, length(by_class))]
    endif
  | entry in line
  ];

function array[int] of int: slide_rule_amounts(
  array[int] of int: line, array[int] of set of int: classes, array[int] of int: amounts
) = [sum(j in index_set(classes) where entry in classes[j])(amounts[j]) | entry in line];

predicate slide_rule_sum_holds(
  array[int] of var int: x, array[int] of var int: before, array[int] of set of int: classes,
  array[int] of int: amounts, int: low, int: up, array[int] of int: options
) =
  slide_rule_sums_hold(slide_rule_amounts(slide_rule_sum_line("slide_sum_rule", x, before, options), classes, amounts),
    length(before), length(x), low, up, {amount | amount in amounts}, options);

function var int: slide_rule_sum_cost(
  array[int] of var int: x, array[int] of var int: before, array[int] of set of int: classes,
  array[int] of int: amounts, int: low, int: up, array[int] of int: options
) =
  slide_rule_sums_cost(slide_rule_amounts(slide_rule_sum_line("slide_sum_rule_cost", x, before, options), classes,
    amounts),
    length(before), length(x), low, up, options);

% ---- Weekends. A window of k weekends runs from a Saturday to the Sunday k - 1 weeks later.

test slide_rule_whole_weeks(string: caller, int: n) =
  slide_require(n mod 7 = 0, caller, "x", "whole weeks for a cyclic sequence to have weekends, but has \(n) entries");

function int: slide_rule_weekend_days(array[int] of int: options) =
  7 * max(1, slide_rule_given(options, "window")) - 5;

function array[int] of int: slide_rule_saturdays(int: past, int: n, array[int] of int: options, bool: overhanging) =
  slide_rule_places(past, n, slide_rule_weekend_days(options), options ++ [slide_rule_starts({6})], overhanging);

function array[int] of var bool: slide_rule_weekend_line(
  string: caller, array[int] of var int: x, array[int] of var int: before, set of int: values,
  array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, length(before),
      ["window", "first_day", "cyclic", "continues", "per_unit"]);
    constraint if slide_rule_has(options, "cyclic") then slide_rule_whole_weeks(caller, length(x)) else true endif;
  } in slide_rule_members(
    slide_rule_line(x, [entry | entry in before where slide_rule_has(options, "window")],
      slide_rule_weekend_days(options), options),
    values);

function array[int] of var int: slide_rule_worked(array[int] of var bool: inside, array[int] of int: saturdays) =
  [bool2int(inside[day] \/ inside[day + 1]) | day in saturdays];

predicate slide_rule_weekends_hold(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  let {
    array[int] of var bool: inside = slide_rule_weekend_line("slide_weekends_rule", x, before, values, options);
    int: k = slide_rule_given(options, "window");
    int: last = length(inside);
  } in
  if k = 0 then
    slide_rule_within(slide_rule_worked(inside, slide_rule_saturdays(0, length(x), options, false)), low, up)
  else
    forall(at in slide_rule_saturdays(length(before), length(x), options, false))(
      slide_rule_within(slide_rule_worked(inside, [at + 7 * j | j in 0..k - 1]), low, up)
    )
    % A last Saturday that is worked counts. One that is not leaves the choice to its Sunday.
    /\ forall(at in slide_rule_saturdays(length(before), length(x), options, true))(
      let {
        array[int] of var int: whole = slide_rule_worked(inside, [at + 7 * j | j in 0..k - 1 where at + 7 * j < last]);
        int: missing = k - length(whole);
        bool: on_saturday = (last - at) mod 7 = 0 /\ 0 in slide_rule_later_bits(options);
      } in slide_rule_can_reach(whole, low, up, missing, slide_rule_later_bits(options))
        /\ slide_rule_within(whole ++ [bool2int(inside[i]) | i in last..last where on_saturday], -infinity, up)
    )
  endif;

function var int: slide_rule_weekends_cost(
  array[int] of var int: x, array[int] of var int: before, set of int: values, int: low, int: up,
  array[int] of int: options
) =
  let {
    array[int] of var bool: inside = slide_rule_weekend_line("slide_weekends_rule_cost", x, before, values, options);
    int: k = slide_rule_given(options, "window");
  } in
  if k = 0 then
    slide_rule_charge(slide_rule_worked(inside, slide_rule_saturdays(0, length(x), options, false)), low, up, options)
  else
    sum(at in slide_rule_saturdays(length(before), length(x), options, false))(
      slide_rule_charge(slide_rule_worked(inside, [at + 7 * j | j in 0..k - 1]), low, up, options)
    )
  endif;
