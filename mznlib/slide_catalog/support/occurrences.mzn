% Internal. How often values occur. A few values are counted one by one, which prunes most, and a few entries
% are compared in pairs. Otherwise the counts are the lengths of the runs in a sorted copy, whose size does not
% depend on the domains.

include "fzn_nvalue.mzn";
include "global_cardinality.mzn";
include "../../slide_catalog/support/sorting.mzn";

test slide_cat_has_few_values(array[int] of var int: x) =
  slide_cat_width(x) <= 16 \/ slide_cat_width(x) * length(x) <= 2500;

test slide_cat_is_short(array[int] of var int: x) = length(x) <= 24;

% Does the solver count with a propagator of its own? The others take a plain sum best.
test slide_cat_prefers_count(array[int] of var int: x) =
  slide_cat_is_narrow(x) /\ not slide_learns_clauses(slide_solver()) /\ not slide_prefers_linear(slide_solver());

function array[int] of var int: slide_cat_counts(array[int] of var int: x, array[int] of int: values) =
  if slide_cat_is_long(length(x)) /\ slide_cat_prefers_count(x) then slide_cat_cardinalities(x, values)
  else [slide_cat_count([entry = value | entry in x]) | value in values]
  endif;

% How often each entry of `all` occurs in x, or 0 if it equals an earlier one.
function array[int] of var int: slide_cat_first_counts(array[int] of var int: x, array[int] of var int: all) = [
  slide_cat_pick(exists(j in 1..k - 1)(all[j] = all[k]), 0, slide_cat_count([entry = all[k] | entry in x]))
| k in index_set(all)];

% slide_cat_counts by the standard global, for an x that is narrow.
function array[int] of var int: slide_cat_cardinalities(
  array[int] of var int: x, array[int] of int: values
) :: promise_total =
  let {
    array[index_set(values)] of var 0..length(x): counts;
    constraint if length(values) = 0 then true else global_cardinality(x, values, counts) endif;
  } in counts;

% The number of occurrences of each value that x takes, among any number of zeros.
function array[int] of var int: slide_cat_occurrences(array[int] of var int: x) =
  if slide_cat_has_few_values(x) then slide_cat_counts(x, set2array(slide_cat_values(x)))
  elseif slide_cat_is_short(x) then slide_cat_first_counts(x, x)
  else slide_cat_cluster_sizes(x, 0)
  endif;

% The same for clusters: sorted entries that each exceed the one before by at most `gap`.
function array[int] of var int: slide_cat_cluster_sizes(array[int] of var int: x, int: gap) =
  slide_cat_run_totals(slide_cat_joined(slide_cat_sorted(x), gap), [1 | entry in x]);

% A row for each value that x or y takes, with its occurrences in both, among any number of rows of zeros.
function array[int, int] of var int: slide_cat_paired_occurrences(array[int] of var int: x, array[int] of var int: y) =
  if slide_cat_has_few_values(x ++ y) then
    let { array[int] of int: values = set2array(slide_cat_values(x ++ y)) } in
    slide_cat_columns_of(slide_cat_counts(x, values), slide_cat_counts(y, values))
  elseif slide_cat_is_short(x ++ y) then
    slide_cat_columns_of(slide_cat_first_counts(x, x ++ y), slide_cat_first_counts(y, x ++ y))
  else
    let {
      % The lowest bit of a key tells which array it came from.
      array[int] of var int: keys = slide_cat_sorted([2 * a | a in x] ++ [2 * b + 1 | b in y]);
      array[int] of var int: from_y = slide_cat_remainders(keys, 2);
      array[int] of var int: joined = slide_cat_joined([keys[k] - from_y[k] | k in index_set(keys)], 0);
    } in
    slide_cat_columns_of(
      slide_cat_run_totals(joined, [1 - bit | bit in from_y]), slide_cat_run_totals(joined, from_y))
  endif;

% The same with a row for each part.
function array[int, int] of var int: slide_cat_paired_parts(
  array[int] of var int: x, array[int] of var int: y, array[int] of set of int: parts
) =
  let { array[int] of int: numbers = set2array(index_set(parts)) } in
  slide_cat_columns_of(
    slide_cat_counts(slide_cat_parts(x, parts), numbers), slide_cat_counts(slide_cat_parts(y, parts), numbers));

function array[int, int] of var int: slide_cat_columns_of(array[int] of var int: x, array[int] of var int: y) =
  array2d(1..length(x), 1..2, [if first then x[k] else y[k] endif | k in index_set(x), first in [true, false]]);

% For each entry of a sorted array, 1 if it exceeds the one before by at most `gap`, and else 0.
function array[int] of var int: slide_cat_joined(array[int] of var int: sorted, int: gap) =
  [if k = 1 then 0 else slide_cat_bit(sorted[k] - sorted[k - 1] <= gap) endif | k in index_set(sorted)];

% The sum of `bits` over each run of joined entries, at the run's last entry. It is 0 at the others.
function array[int] of var int: slide_cat_run_totals(array[int] of var int: joined, array[int] of var int: bits) =
  let {
    int: n = length(bits);
    array[int] of var int: so_far = slide_cat_running_totals(joined, bits);
  } in [if k < n then min(so_far[k], n - n * joined[k + 1]) else so_far[k] endif | k in 1..n];

function array[int] of var int: slide_cat_running_totals(
  array[int] of var int: joined, array[int] of var int: bits
) :: promise_total =
  let {
    int: n = length(bits);
    array[1..n] of var 0..n: so_far;
    constraint forall(k in 1..n)(
      so_far[k] = bits[k] + if k = 1 then 0 else min(so_far[k - 1], n * joined[k]) endif);
  } in so_far;

% Root only. Each value occurs in x at least as often as in y. For few values, or a short y.
predicate slide_cat_covers(array[int] of var int: x, array[int] of var int: y) =
  if slide_cat_is_narrow(x ++ y) /\ slide_cat_width(x ++ y) <= 2 * length(y) then
    let {
      array[int] of int: values = set2array(slide_cat_values(x ++ y));
      array[int] of var int: offered = slide_cat_cardinalities(x, values);
      array[int] of var int: used = slide_cat_cardinalities(y, values);
    } in forall(k in index_set(values))(offered[k] >= used[k])
  else
    forall(value in slide_cat_candidates(y))(
      slide_cat_count([a = value | a in x]) >= slide_cat_count([b = value | b in y]))
  endif;

% The least entry above 0, or 0 if there is none. No entry may be negative.
function var int: slide_cat_least_positive(array[int] of var int: counts) =
  let { var int: greatest = max([0] ++ counts) } in
  min([greatest] ++ [slide_cat_pick(times > 0, times, greatest) | times in counts]);

function var int: slide_cat_distinct_values(array[int] of var int: x) :: promise_total =
  if length(x) <= 1 then length(x)
  elseif is_fixed(x) then card(array2set(fix(x)))
  elseif slide_cat_is_narrow(x) then let { var 1..length(x): n; constraint fzn_nvalue(n, x); } in n
  % Not `!=`, about which Gecode 6.3 can be wrong when both sides are weighted Booleans, as picks are.
  elseif slide_cat_is_short(x) then length(x) - slide_cat_count([exists(j in 1..k - 1)(x[j] = x[k]) | k in index_set(x)])
  else length(x) - sum(slide_cat_joined(slide_cat_sorted(x), 0))
  endif;

% How many different values the entries take whose condition holds.
function var int: slide_cat_distinct_where(array[int] of var bool: conditions, array[int] of var int: x) =
  if length(x) = 0 then 0
  else
    let { var int: absent = if slide_cat_is_bounded(x) then lb_array(x) else min(x) endif - 1 } in
    slide_cat_distinct_values([absent] ++ [slide_cat_pick(conditions[k], x[k], absent) | k in index_set(x)]) - 1
  endif;

% How many pairs of entries are equal.
function var int: slide_cat_equal_pairs(array[int] of var int: x) =
  let { array[int] of int: pairs = [k * (k - 1) div 2 | k in 0..length(x)] } in
  sum(times in slide_cat_occurrences(x))(slide_cat_at(pairs, times + 1));
