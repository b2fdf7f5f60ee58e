/*** Counting windows. A window with a value that T lacks just does not count. */

include "../slide/encodings/cost_automaton.mzn";
include "../slide/support/window_positions.mzn";
include "../slide/encodings/tables.mzn";
include "../slide/fixed/cardpaths.mzn";

/** Exactly n of the windows of k consecutive entries are rows of T. If none fits, n is 0.

  Strength: domain consistent, on n too.
  Size: the length times the automaton's transitions times the range of the count. That range ends
  at the largest n, or starts at the smallest.
*/
predicate cardpath(var int: n, array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T) :: no_cse =
  forall(pass in slide_pass())(slide_count_is("cardpath", n, array1d(x), T, 1)) /\ true;

/** The same for the windows that start at offset 0, step, 2 * step, ... and fit.

  Strength: domain consistent, on n too.
  Size: as above.
*/
predicate cardpath(var int: n, array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_count_is("cardpath", n, array1d(x), T, step)) /\ true;

/** The number of windows that are rows of T.

  Strength: domain consistent.
  Size: as above, with the count's whole range. Prefer the predicate when n has tight bounds.
*/
function var int: cardpath(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T) =
  sum(pass in slide_pass())(slide_count("cardpath", array1d(x), T, 1, -infinity..infinity));

/** `cardpath` with the windows of `slide_circular`.

  Strength: domain consistent on x followed by a copy of its first k - 1 entries, so weaker at the seam.
  Size: as for `cardpath`.
*/
predicate cardpath_circular(var int: n, array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T) :: no_cse =
  forall(pass in slide_pass())(slide_count_around(n, array1d(x), T, 1)) /\ true;

/** The same, with a window at each offset 0, step, 2 * step, ... below the length.

  Strength: as above.
  Size: as for `cardpath`.
*/
predicate cardpath_circular(var int: n, array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_count_around(n, array1d(x), T, step)) /\ true;

% Internal from here on.

predicate slide_count_around(var int: n, array[int] of var int: x, array[int, int] of int: T, int: step) =
  slide_count_is("cardpath_circular", n,
    slide_unrolled(x, slide_width(T), slide_positive("cardpath_circular", "step", step)), T, step);

predicate slide_count_is(string: caller, var int: n, array[int] of var int: x, array[int, int] of int: T, int: step) =
  n = slide_counted(caller, true, x, T, step, dom(n));

predicate slide_count_is_reif(
  string: caller, var int: n, array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds
) = slide_reify(holds, n = slide_count(caller, x, T, step, dom(n)));

% The count if it is in `wanted`, and otherwise some number outside `wanted`.
function var int: slide_count(
  string: caller, array[int] of var int: x, array[int, int] of int: T, int: step, set of int: wanted
) :: promise_total = slide_counted(caller, false, x, T, step, wanted);

% Root only. With `required`, a count outside `wanted` may fail.
function var int: slide_counted(
  string: caller, bool: required, array[int] of var int: x, array[int, int] of int: T, int: step, set of int: wanted
) =
  let {
    int: k = slide_arity(caller, index_set_2of2(T));
    int: windows = slide_window_count(length(x), k, slide_positive(caller, "step", step));
  } in
  if windows = 0 \/ length(T) = 0 then 0
  elseif not slide_is_from_one(index_set_1of2(T), index_set_2of2(T)) then
    slide_counted(caller, required, x, slide_matrix(T), step, wanted)
  else
    let {
      array[int, int] of int: marking = fix(slide_marking_automaton(T, min(step, k)));
    } in
    if length(marking) = 0 then
      let {
        constraint slide_fall_back_once(caller, "the table's automaton");
      } in count(window in 0..windows - 1)(slide_is_row(slide_window(x, window, k, step), T))
    else
      let {
        array[int] of set of int: classes = fix(slide_classes(T));
        array[int] of set of int: alphabet = fix(slide_alphabet(classes, fix(slide_listed_columns(marking))));
        set of int: other = {max(array_union(classes)) + 1};
        array[int, int] of int: grouped = fix(slide_regrouped(marking, classes ++ [other], alphabet ++ [other]));
      } in slide_total_in(slide_outcome(caller, required, slide_symbols(slide_covered(x, k, step), alphabet),
        fix(slide_targets(grouped)), 1, index_set_1of2(marking), fix(slide_marks(grouped)),
        wanted intersect (0..windows), slide_counter_budget()))
    endif
  endif;

% All columns but the last, which stands for the values that T lacks.
function array[int, int] of var int: slide_listed_columns(array[int, int] of int: marking) :: promise_total =
  slide_listed_columns_by_value(slide_named(fix(slide_shared(marking))));

function array[int, int] of var int: slide_listed_columns_by_value(array[int, int] of int: marking) :: promise_total =
  let {
    set of int: Listed = 1..slide_width(marking) - 1;
  } in slide_shared(
    array2d(index_set_1of2(marking), Listed, [marking[q, s] | q in index_set_1of2(marking), s in Listed])
  );
