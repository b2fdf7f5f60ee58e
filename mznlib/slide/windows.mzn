/*** Sliding a table. T has one allowed window per row, and its width k is the arity. */

include "../slide/encodings/slide_table.mzn";
include "../slide/fixed/windows.mzn";

/** Every k consecutive entries of x are a row of T. True if x is shorter than k.

  Strength: domain consistent.
  Size: linear in the length. It posts the minimal automaton, or one table per window where that prunes
  as much and is smaller.
*/
predicate slide(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T) :: no_cse =
  forall(pass in slide_pass())(slide_table("slide", "best", array1d(x), T, 1)) /\ true;

/** The windows that start at offset 0, step, 2 * step, ... and fit are rows of T. Entries in no window
  are free.

  Strength: domain consistent.
  Size: linear in the length.
*/
predicate slide(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_table("slide", "best", array1d(x), T, step)) /\ true;

/** Slides down several sequences, the rows of X. A window lists X column after column and moves by one
  column, so k must be a multiple of the number of rows. True if X is empty.

  Strength: domain consistent.
  Size: linear in the size of X.
*/
predicate slide(array[$$I, $$J] of var $$E: X, array[$$R, $$C] of $$V: T) :: no_cse =
  forall(pass in slide_pass())(slide_abreast(X, T)) /\ true;

/** `slide` on a cyclic sequence: a window starts at every entry. Positions wrap, more than once if k exceeds the
  length. True if x is empty.

  Strength: domain consistent on x followed by a copy of its first k - 1 entries, so weaker at the seam.
  Size: linear in the length.
*/
predicate slide_circular(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T) :: no_cse =
  forall(pass in slide_pass())(slide_around(array1d(x), T, 1)) /\ true;

/** The same, with a window at each offset 0, step, 2 * step, ... below the length.

  Strength: as above.
  Size: linear in the length.
*/
predicate slide_circular(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_around(array1d(x), T, step)) /\ true;

/** `slide`, as one table per window.

  Strength: each window alone is domain consistent.
  Size: one table per window.
*/
predicate slide_decomposed(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_table("slide_decomposed", "decomposed", array1d(x), T, step)) /\ true;

/** `slide`, by the intersection encoding: a variable for the entries that two windows share. When
  reified it uses the automaton.

  Strength: domain consistent.
  Size: a binary table per window and per entry, with at most two rows for each row of T.
*/
predicate slide_intersection(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_table("slide_intersection", "intersection", array1d(x), T, step)) /\ true;

/** `slide`, by the minimal automaton, which is built once for each table. Past the size budget it uses
  the intersection encoding.

  Strength: domain consistent.
  Size: the length times the automaton's transitions.
*/
predicate slide_automaton(array[$$I] of var $$E: x, array[$$R, $$C] of $$V: T, int: step) :: no_cse =
  forall(pass in slide_pass())(slide_table("slide_automaton", "automaton", array1d(x), T, step)) /\ true;

% Internal from here on.

predicate slide_table(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step
) =
  let {
    int: k = slide_arity(caller, index_set_2of2(T));
    int: stride = slide_positive(caller, "step", step);
  } in
  if not slide_is_from_one(index_set_1of2(T), index_set_2of2(T)) then
    slide_table(caller, encoding, x, slide_matrix(T), step)
  elseif encoding = "decomposed" then slide_each_window(x, T, stride)
  else slide_along(caller, encoding, slide_covered(x, k, stride), T, min(stride, k))
  endif;

predicate slide_around(array[int] of var int: x, array[int, int] of int: T, int: step) =
  slide_table("slide_circular", "best",
    slide_unrolled(x, slide_width(T), slide_positive("slide_circular", "step", step)), T, step);

predicate slide_abreast(array[int, int] of var int: X, array[int, int] of int: T) =
  slide_table("slide", "best", [X[i, j] | j in index_set_2of2(X), i in index_set_1of2(X)], T,
    slide_column_step(index_set_1of2(X), T));
