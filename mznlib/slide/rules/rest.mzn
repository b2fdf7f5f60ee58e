% Internal. The contract rule on rest. Two shifts that are too close are a forbidden row, with the free days between.

include "../../slide/rules/patterns.mzn";

% The minute at which each shift has had its rest, counted from the start of its day.
function array[int] of int: slide_rule_rested(
  string: caller, array[int] of int: starts, array[int] of int: ends, int: least
) =
  let {
    constraint slide_require(length(starts) > 0 /\ index_set(ends) = index_set(starts), caller, "starts and ends",
      "times for the same shifts, of which there is at least one");
    constraint slide_require(forall(time in array1d(starts) ++ array1d(ends))(time in 0..1440), caller,
      "starts and ends", "minutes of a day, from 0 to 1440");
  } in array1d(index_set(starts), [
    ends[shift] + least + if ends[shift] > starts[shift] then 0 else 1440 endif | shift in index_set(starts)
  ]);

% The numbers of free days, among `days` in all, across which a rest can be too short.
function set of int: slide_rule_short_breaks(
  string: caller, array[int] of int: starts, array[int] of int: rested, int: past, int: days, array[int] of int: options
) =
  let {
    constraint slide_rule_check(caller, options, past, ["cyclic", "continues"]);
  } in 0..min(days, (max(rested) - min(starts) - 1) div 1440) - 1;

function array[int, int] of set of int: slide_rule_short_rests(
  array[int] of int: starts, array[int] of int: rested, set of int: values, int: free_days
) =
  let {
    set of int: Shift = index_set(starts);
  } in array2d(1..card(Shift), 1..free_days + 2, [
    if day = 0 then {first}
    elseif day <= free_days then values diff Shift
    else {second | second in Shift where 1440 * day + starts[second] < rested[first]}
    endif
  | first in Shift, day in 0..free_days + 1
  ]);

predicate slide_rule_rest_holds(
  array[int] of var int: x, array[int] of var int: before, array[int] of int: starts, array[int] of int: ends,
  int: least, set of int: values, array[int] of int: options
) =
  let {
    array[int] of int: rested = slide_rule_rested("slide_rest_rule", starts, ends, least);
    set of int: breaks =
      slide_rule_short_breaks("slide_rest_rule", starts, rested, length(before), length(before ++ x), options);
  } in forall(free_days in breaks)(
    slide_rule_forbid_holds(x, before, slide_rule_short_rests(starts, rested, values, free_days), values, options)
  );

function var int: slide_rule_rest_cost(
  array[int] of var int: x, array[int] of var int: before, array[int] of int: starts, array[int] of int: ends,
  int: least, set of int: values, array[int] of int: options
) =
  let {
    string: caller = "slide_rest_rule_cost";
    array[int] of int: rested = slide_rule_rested(caller, starts, ends, least);
    set of int: breaks = slide_rule_short_breaks(caller, starts, rested, length(before), length(before ++ x), options);
  } in sum(free_days in breaks)(
    slide_rule_match_count(caller, x, before, slide_rule_short_rests(starts, rested, values, free_days), options, true)
  );
