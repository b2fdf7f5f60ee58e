% Internal. The intersection encoding of Bessiere, Hebrard, Hnich, Kiziltan and Walsh (ECAI 2008).
%
% A variable stands for the tuple of a few neighbouring entries. Binary tables join these variables in a
% chain and tie each entry to one of them, so the constraint graph is a tree.

include "../../slide/encodings/flow.mzn";
include "../../slide/support/window_positions.mzn";
include "../../slide/support/ranks.mzn";
include "../../slide/encodings/signatures.mzn";

% Root only. The windows cover x exactly, and T has rows.
predicate slide_post_intersection(array[int] of var int: x, array[int, int] of int: T, int: step) =
  let {
    int: k = slide_width(T);
    int: last = slide_window_count(length(x), k, step) - 1;
    array[int] of var int: symbols = slide_read(x, fix(slide_classes(T)));
    array[int, int] of int: rows = fix(slide_ranked(T));
    % Two overlaps span a window if the step is short. Otherwise its two halves do.
    bool: short = 2 * step <= k;
    int: size = if short then k - step else (k + 1) div 2 endif;
    array[int, int] of int: tuples = fix(slide_without_repeats(fix(slide_ends(rows, size))));
    set of int: Tuples = index_set_1of2(tuples);
    array[0..last + bool2int(short)] of var Tuples: heads;
    array[int] of var int: tails = array1d(0..last,
      if short then [heads[window + 1] | window in 0..last]
      else let { array[0..last] of var Tuples: halves; } in array1d(halves)
      endif);
    array[int, int] of int: links = fix(slide_without_repeats(fix(slide_end_pairs(rows, size))));
  } in
  forall(window in 0..last)(slide_post_table([heads[window], tails[window]], links))
  /\ forall(j in 1..k)(
    let {
      array[int, int] of int: entries = fix(slide_entries(tuples, if j <= size then j else j - k + size endif));
      array[int] of var int: ends = array1d(0..last, [if j <= size then heads[w] else tails[w] endif | w in 0..last]);
    } in forall(window in if j <= step then 0 else last endif..last)(
      slide_post_table([ends[window], symbols[window * step + j]], entries)
    )
  )
  /\ forall(window in 1..last where not short /\ step < k)(
    slide_agree(tails[window - 1], heads[window], tuples, k - step)
  );

% Each row's first and last `size` entries, one tuple to a row.
function array[int, int] of var int: slide_ends(array[int, int] of int: rows, int: size) :: promise_total =
  slide_ends_by_value(slide_named(fix(slide_shared(rows))), size);

function array[int, int] of var int: slide_ends_by_value(array[int, int] of int: rows, int: size) :: promise_total =
  let {
    array[int] of int: ends = [j | j in 1..size] ++ [slide_width(rows) - size + j | j in 1..size];
  } in slide_shared(array2d(1..2 * slide_height(rows), 1..size,
    [rows[r, j] | r in index_set_1of2(rows), j in ends]));

% For each row, the numbers of its first and last tuple. Tuples are numbered as they appear.
function array[int, int] of var int: slide_end_pairs(array[int, int] of int: rows, int: size) :: promise_total =
  slide_end_pairs_by_value(slide_named(fix(slide_shared(rows))), size);

function array[int, int] of var int: slide_end_pairs_by_value(
  array[int, int] of int: rows, int: size
) :: promise_total =
  slide_shared(array2d(index_set_1of2(rows), 1..2, slide_by_appearance(slide_row_ranks(fix(slide_ends(rows, size))))));

% Pairs each tuple's number with one of its entries.
function array[int, int] of var int: slide_entries(array[int, int] of int: tuples, int: j) :: promise_total =
  slide_entries_by_value(slide_named(fix(slide_shared(tuples))), j);

function array[int, int] of var int: slide_entries_by_value(array[int, int] of int: tuples, int: j) :: promise_total =
  slide_shared(slide_numbered([tuples[t, j] | t in index_set_1of2(tuples)]));

% The last entries of one tuple are the first of the next. A variable for them keeps the tables linear.
predicate slide_agree(var int: earlier, var int: later, array[int, int] of int: tuples, int: overlap) =
  let {
    var 1..2 * slide_height(tuples): shared;
  } in slide_post_table([earlier, shared], fix(slide_overlaps(tuples, overlap, 2)))
    /\ slide_post_table([later, shared], fix(slide_overlaps(tuples, overlap, 1)));

% Pairs each tuple's number with that of its first (side 1) or last (side 2) entries.
function array[int, int] of var int: slide_overlaps(
  array[int, int] of int: tuples, int: overlap, int: side
) :: promise_total = slide_entries(fix(slide_end_pairs(tuples, overlap)), side);
