% Internal. The load that many tasks put on a resource, found by sorting the times at which it changes.
%
% A profile has a row for each start and each end, in order of time: the time, and the load just after that event.
% At one time the events that lower the load come first, and only the last row holds the true load. So no row
% exceeds the true load at its time and the one before. A negative duration gives a profile that means nothing.

include "../../slide_catalog/support/keys.mzn";

% A length of time that holds every task, with 0 in its middle.
function int: slide_cat_horizon(array[int] of var int: origin, array[int] of var int: duration) =
  2 * (slide_cat_magnitude(origin) + slide_cat_magnitude(duration));

% Are there many tasks, and does each time fit into one key with these factors?
test slide_cat_sweeps(array[int] of var int: origin, array[int] of var int: duration, array[int] of int: factors) =
  slide_cat_is_long(length(origin))
  /\ slide_cat_fits_key([max(slide_cat_horizon(origin, duration), length(origin))] ++ factors);

function array[int] of int: slide_cat_ones(array[int] of var int: x) = [1 | k in index_set(x)];

% The sum of each prefix. The caller knows that none lies further than `most` from 0.
function array[int] of var int: slide_cat_prefix_totals(array[int] of var int: x, int: most) :: promise_total =
  let {
    array[index_set(x)] of var -most..most: total;
    constraint forall(k in index_set(x))(total[k] = x[k] + if k = 1 then 0 else total[k - 1] endif);
  } in total;

function array[int, int] of var int: slide_cat_profile(
  array[int] of var int: origin, array[int] of var int: duration, array[int] of var int: height
) =
  let {
    set of int: tasks = index_set(origin);
    array[int, int] of var int: events = slide_cat_sorted_pairs(
      origin ++ [origin[k] + duration[k] | k in tasks], height ++ [-height[k] | k in tasks]);
    int: most = sum(k in tasks)(max(ub(height[k]), -lb(height[k])));
  } in slide_cat_columns_of(slide_cat_column(events, 1), slide_cat_prefix_totals(slide_cat_column(events, 2), most));

% The rows of a profile but the last, after which the load is 0.
function set of int: slide_cat_steps(array[int, int] of var int: profile) = 1..slide_cat_rows(profile) - 1;

% How long the load of each of those rows lasts.
function array[int] of var int: slide_cat_step_lengths(array[int, int] of var int: profile) =
  let { array[int] of var int: time = slide_cat_column(profile, 1); int: span = ub_array(time) - lb_array(time) } in
  [slide_cat_clamp(time[k + 1] - time[k], 0, span) | k in slide_cat_steps(profile)];

% The origins on one line of time, on which each group has a horizon to itself.
function array[int] of var int: slide_cat_set_apart(array[int] of var int: group, array[int] of var int: origin, int: horizon) =
  [horizon * group[k] + origin[k] + horizon div 2 | k in index_set(origin)];

% The profile of how many different colours run. The tasks of a colour are cut into pieces that do not overlap:
% piece k ends at the k-th end, and starts at the k-th start or the end before it.
function array[int, int] of var int: slide_cat_colour_profile(
  array[int] of var int: origin, array[int] of var int: duration, array[int] of var int: colour
) =
  let {
    int: horizon = slide_cat_horizon(origin, duration);
    array[int] of var int: apart = slide_cat_set_apart(colour, origin, horizon);
    array[int] of var int: starts = slide_cat_sorted(apart);
    array[int] of var int: ends = slide_cat_sorted([apart[k] + duration[k] | k in index_set(apart)]);
    array[int] of var int: begins = [starts[1]] ++ [max(starts[k], ends[k - 1]) | k in 2..length(starts)];
  } in
  slide_cat_profile(
    [slide_cat_remainder(begins[k], horizon) - horizon div 2 | k in index_set(begins)],
    [slide_cat_clamp(ends[k] - begins[k], 0, horizon) | k in index_set(begins)], slide_cat_ones(begins));

% For each row of a profile whose machines were set apart, the limit of its machine. Machine 0 has the first.
function array[int] of var int: slide_cat_machine_limits(
  array[int, int] of var int: profile, int: horizon, array[int] of int: limits
) = [slide_cat_at(limits, slide_cat_quotient(profile[k, 1], horizon) + 1) | k in index_set_1of2(profile)];

% The greatest total time that tasks of no negative duration spend in a window. As the window moves, that time grows
% by 1 for each task at its front, and shrinks by 1 for each task at its back.
function var int: slide_cat_fullest_window(array[int] of var int: origin, array[int] of var int: duration, int: size) =
  let {
    array[int] of var int: lasts = [slide_cat_clamp(duration[k], 0, max(0, ub(duration[k]))) | k in index_set(origin)];
    array[int, int] of var int: slope = slide_cat_profile(
      [origin[k] - size | k in index_set(origin)] ++ origin, lasts ++ lasts,
      slide_cat_ones(origin) ++ [-1 | k in index_set(origin)]);
    array[int] of var int: lengths = slide_cat_step_lengths(slope);
  } in max(slide_cat_prefix_totals([lengths[k] * slope[k, 2] | k in index_set(lengths)], length(origin) * size));
