/*** Contract rules. The kinds of rule of a [rule file](rules.md), with their limits as arguments. Each has a predicate
  that holds if there is no violation, and a function for the cost at a weight of 1. `before` holds the entries that
  came before x, oldest first; it may be `[]` or be left out. A limit may be `-infinity` or `infinity`. `options` is a
  list such as `[slide_rule_window(7), slide_rule_per_unit()]`, in which each option means what the
  [key of that name](rules.md#in-a-model) does. */

include "../slide/rules/fixed.mzn";
include "../slide/rules/patterns.mzn";
include "../slide/rules/rest.mzn";
include "../slide/rules/runs.mzn";
include "../slide/rules/sums.mzn";

/** Each window, or with no window all of x, has between low and up entries among `values`. Options: window, step,
  starts, first_day, cyclic, continues, per_unit.

  Strength: bounds, on each window alone. `slide_among` is stronger, where its arguments are enough.
  Size: a linear constraint for each window and limit.
*/
predicate slide_count_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) :: no_cse =
  slide_rule_count_holds(array1d(x), array1d(before), values, low, up, options) /\ true;

/** The number of windows that break it, or with per_unit their distances from the limits.

  Strength: bounds.
  Size: linear in the length.
*/
function var int: slide_count_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) = slide_rule_total(slide_rule_count_cost(array1d(x), array1d(before), values, low, up, options));

/** In each window, or in all of x, the amounts of the entries add up to between low and up. `amounts` is indexed by
  the values, and any other value adds 0. Options: as for `slide_count_rule`.

  Strength: bounds, on each window alone.
  Size: a linear constraint for each window and limit.
*/
predicate slide_sum_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$V] of int: amounts, int: low, int: up,
  array[int] of int: options
) :: no_cse =
  slide_rule_sum_holds(array1d(x), array1d(before), slide_rule_values_of(amounts), [a | a in amounts], low, up, options)
  /\ true;

/** The number of windows that break it, or with per_unit their distances from the limits.

  Strength: bounds.
  Size: linear in the length.
*/
function var int: slide_sum_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$V] of int: amounts, int: low, int: up,
  array[int] of int: options
) = slide_rule_total(
  slide_rule_sum_cost(array1d(x), array1d(before), slide_rule_values_of(amounts), [a | a in amounts], low, up, options)
);

/** Each maximal run inside `values` has between low and up entries. Options: open_ends, cyclic, continues, per_unit,
  paid_before.

  Strength: that of clauses, or of an automaton where the solver propagates one.
  Size: the length times the limits.
*/
predicate slide_run_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) :: no_cse =
  slide_rule_run_holds(array1d(x), array1d(before), values, low, up, options) /\ true;

/** The number of runs that break it, or with per_unit their distances from the limits.

  Strength: bounds.
  Size: the length times up plus the square of low.
*/
function var int: slide_run_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) = slide_rule_run_cost(array1d(x), array1d(before), values, low, up, options);

/** x has between low and up maximal runs inside `values`. Options: shortest, cyclic, per_unit.

  Strength: bounds, on a Boolean for each place where a run may start.
  Size: linear in the length.
*/
predicate slide_blocks_rule(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) :: no_cse =
  slide_rule_within(slide_rule_blocks(array1d(x), values, low > 0, options), low, up) /\ true;

/** 1 if it is broken, or with per_unit the distance from the limits.

  Strength: bounds.
  Size: linear in the length.
*/
function var int: slide_blocks_rule_cost(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) = slide_rule_total(slide_rule_charge(slide_rule_blocks(array1d(x), values, low > 0, options), low, up, options));

/** Between low and up weekends have an entry among `values`: in all of x, or in each window of that many weekends.
  Options: window, first_day, cyclic, continues, per_unit.

  Strength: bounds, on a Boolean for each weekend.
  Size: linear in the number of weekends.
*/
predicate slide_weekends_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) :: no_cse =
  slide_rule_weekends_hold(array1d(x), array1d(before), values, low, up, options) /\ true;

/** The number of windows that break it, or with per_unit their distances from the limits.

  Strength: bounds.
  Size: linear in the number of weekends.
*/
function var int: slide_weekends_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, set of $$V: values, int: low, int: up,
  array[int] of int: options
) = slide_rule_total(slide_rule_weekends_cost(array1d(x), array1d(before), values, low, up, options));

/** No window matches a row of `rows`, whose cells are sets of values, as in `[| {Night}, {Early, Late} |]`.
  Options: step, starts, first_day, cyclic, continues. An entry after x can be any member of x's enum, or any integer.

  Strength: that of clauses.
  Size: a clause for each window and row.
*/
predicate slide_forbid_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$R, $$C] of set of $$V: rows,
  array[int] of int: options
) :: no_cse =
  slide_rule_forbid_holds(array1d(x), array1d(before), rows, enum_of(x), options) /\ true;

/** The number of windows that match a row.

  Strength: bounds.
  Size: a conjunction for each window and row.
*/
function var int: slide_forbid_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$R, $$C] of set of $$V: rows,
  array[int] of int: options
) = slide_rule_total(
  slide_rule_match_count("slide_forbid_rule_cost", array1d(x), array1d(before), rows, options, true)
);

/** Each window matches a row of `rows`. Options: as for `slide_forbid_rule`.

  Strength: that of clauses. `slide` is stronger, where its arguments are enough.
  Size: a conjunction for each window and row.
*/
predicate slide_allow_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$R, $$C] of set of $$V: rows,
  array[int] of int: options
) :: no_cse =
  slide_rule_allow_holds(array1d(x), array1d(before), rows, enum_of(x), options) /\ true;

/** The number of windows that match no row.

  Strength: bounds.
  Size: a conjunction for each window and row.
*/
function var int: slide_allow_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$R, $$C] of set of $$V: rows,
  array[int] of int: options
) = slide_rule_total(
  slide_rule_match_count("slide_allow_rule_cost", array1d(x), array1d(before), rows, options, false)
);

/** At least `least` minutes lie between each shift and the next, across free days too. `starts` and `ends` hold each
  shift's minutes after midnight, and a shift that ends no later than it starts ends on the next day. A value that does
  not index them is a free day. Options: cyclic, continues.

  Strength: that of clauses.
  Size: a clause for each entry, shift and number of free days that can be too few.
*/
predicate slide_rest_rule(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$V] of int: starts, array[$$W] of int: ends,
  int: least, array[int] of int: options
) :: no_cse =
  slide_rule_rest_holds(array1d(x), array1d(before), starts, ends, least, enum_of(x), options) /\ true;

/** The number of rests that are too short.

  Strength: bounds.
  Size: a conjunction for each of those clauses.
*/
function var int: slide_rest_rule_cost(
  array[$$I] of var $$E: x, array[$$J] of var $$F: before, array[$$V] of int: starts, array[$$W] of int: ends,
  int: least, array[int] of int: options
) = slide_rule_total(slide_rule_rest_cost(array1d(x), array1d(before), starts, ends, least, enum_of(x), options));

% The same, with `before` left out.

predicate slide_count_rule(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) :: no_cse = slide_count_rule(x, slide_rule_nothing(), values, low, up, options) /\ true;

function var int: slide_count_rule_cost(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) = slide_count_rule_cost(x, slide_rule_nothing(), values, low, up, options);

predicate slide_sum_rule(
  array[$$I] of var $$E: x, array[$$V] of int: amounts, int: low, int: up, array[int] of int: options
) :: no_cse = slide_sum_rule(x, slide_rule_nothing(), amounts, low, up, options) /\ true;

function var int: slide_sum_rule_cost(
  array[$$I] of var $$E: x, array[$$V] of int: amounts, int: low, int: up, array[int] of int: options
) = slide_sum_rule_cost(x, slide_rule_nothing(), amounts, low, up, options);

predicate slide_run_rule(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) :: no_cse = slide_run_rule(x, slide_rule_nothing(), values, low, up, options) /\ true;

function var int: slide_run_rule_cost(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) = slide_run_rule_cost(x, slide_rule_nothing(), values, low, up, options);

predicate slide_weekends_rule(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) :: no_cse = slide_weekends_rule(x, slide_rule_nothing(), values, low, up, options) /\ true;

function var int: slide_weekends_rule_cost(
  array[$$I] of var $$E: x, set of $$V: values, int: low, int: up, array[int] of int: options
) = slide_weekends_rule_cost(x, slide_rule_nothing(), values, low, up, options);

predicate slide_forbid_rule(
  array[$$I] of var $$E: x, array[$$R, $$C] of set of $$V: rows, array[int] of int: options
) :: no_cse = slide_forbid_rule(x, slide_rule_nothing(), rows, options) /\ true;

function var int: slide_forbid_rule_cost(
  array[$$I] of var $$E: x, array[$$R, $$C] of set of $$V: rows, array[int] of int: options
) = slide_forbid_rule_cost(x, slide_rule_nothing(), rows, options);

predicate slide_allow_rule(
  array[$$I] of var $$E: x, array[$$R, $$C] of set of $$V: rows, array[int] of int: options
) :: no_cse = slide_allow_rule(x, slide_rule_nothing(), rows, options) /\ true;

function var int: slide_allow_rule_cost(
  array[$$I] of var $$E: x, array[$$R, $$C] of set of $$V: rows, array[int] of int: options
) = slide_allow_rule_cost(x, slide_rule_nothing(), rows, options);

predicate slide_rest_rule(
  array[$$I] of var $$E: x, array[$$V] of int: starts, array[$$W] of int: ends, int: least, array[int] of int: options
) :: no_cse = slide_rest_rule(x, slide_rule_nothing(), starts, ends, least, options) /\ true;

function var int: slide_rest_rule_cost(
  array[$$I] of var $$E: x, array[$$V] of int: starts, array[$$W] of int: ends, int: least, array[int] of int: options
) = slide_rest_rule_cost(x, slide_rule_nothing(), starts, ends, least, options);
