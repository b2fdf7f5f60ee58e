% Internal. Finds equal keys and equal rows by sorting, since MiniZinc has no dictionary.

include "../../slide/support/arguments.mzn";

% Where each run of equal keys starts.
function array[int] of int: slide_run_starts(array[int] of int: sorted) =
  [1 | i in 1..min(1, length(sorted))] ++ [i | i in 2..length(sorted) where sorted[i] != sorted[i - 1]];

% Each key's place among the distinct keys, from 1.
function array[int] of int: slide_ranks(array[int] of int: keys) =
  let {
    array[int] of int: starts = slide_run_starts(sort(keys)) ++ [length(keys) + 1];
    array[int] of int: sorted = [rank | rank in 1..length(starts) - 1, i in starts[rank]..starts[rank + 1] - 1];
  } in sort_by(sorted, sort_by([i | i in index_set(keys)], keys));

% For each distinct key in ascending order, the first position that holds it.
function array[int] of int: slide_firsts(array[int] of int: keys) =
  let {
    array[int] of int: positions = sort_by([i | i in index_set(keys)], keys);
  } in [positions[start] | start in slide_run_starts(sort(keys))];

% The same for the rows of a matrix with entries in 0..2^29. As many columns as fit share one key.
function array[int] of int: slide_row_ranks(array[int, int] of int: matrix) =
  if length(matrix) = 0 then [1 | row in index_set_1of2(matrix)]
  else
    let {
      set of int: Rows = index_set_1of2(matrix);
      int: width = slide_width(matrix);
      int: base = max(2, max(array1d(matrix)) + 1);
      int: fit = min(width, floor(59.0 / log2(int2float(base))));
      int: parts = (width + fit - 1) div fit;
      array[int] of int: weight = [pow(base, fit - j) | j in 1..fit];
      array[int] of int: ranks = [
        rank
      | skipped in [part * fit | part in 0..parts - 1],
        rank in slide_ranks([
          sum(j in 1..min(fit, width - skipped))(weight[j] * matrix[row, skipped + j]) | row in Rows
        ])
      ];
    } in if parts = 1 then ranks else slide_row_ranks(slide_transposed(array2d(1..parts, Rows, ranks))) endif
  endif;

function array[int, int] of int: slide_transposed(array[int, int] of int: matrix) =
  array2d(index_set_2of2(matrix), index_set_1of2(matrix),
    [matrix[i, j] | j in index_set_2of2(matrix), i in index_set_1of2(matrix)]);

% Renumbers ranks in the order of their first appearance.
function array[int] of int: slide_by_appearance(array[int] of int: ranks) =
  let {
    array[int] of int: renumbered = slide_ranks(slide_firsts(ranks));
  } in [renumbered[rank] | rank in ranks];

% For each number in the range, its place among the members, or 0. Unlike `in`, a look-up takes constant time.
function array[int] of int: slide_places(set of int: members, set of int: range) =
  let {
    array[int] of int: marks = [min(range) - 1] ++ [member | member in members];
  } in array1d(range,
    [if number = marks[i] then i - 1 else 0 endif | i in 2..length(marks), number in marks[i - 1] + 1..marks[i]]
    ++ [0 | number in max(marks) + 1..max(range)]);

% Pairs each value with its position.
function array[int, int] of int: slide_numbered(array[int] of int: values) =
  array2d(index_set(values), 1..2, [cell | i in index_set(values), cell in [i, values[i]]]);

% Keeps the order. A decomposed table picks a row with a variable, which a repeated row would leave free.
function array[int, int] of var int: slide_without_repeats(array[int, int] of int: T) :: promise_total =
  slide_without_repeats_by_value(slide_named(fix(slide_shared(T))));

function array[int, int] of var int: slide_without_repeats_by_value(array[int, int] of int: T) :: promise_total =
  let {
    array[int] of int: kept = sort(slide_firsts(slide_row_ranks(fix(slide_ranked(T)))));
  } in slide_shared(
    if length(kept) = slide_height(T) then T
    else array2d(index_set(kept), index_set_2of2(T), [T[row, j] | row in kept, j in index_set_2of2(T)])
    endif
  );

% A class for each value of T, in ascending order.
function array[int] of var set of int: slide_classes(array[int, int] of int: T) :: promise_total =
  slide_classes_by_value(slide_named(fix(slide_shared(T))));

function array[int] of var set of int: slide_classes_by_value(array[int, int] of int: T) :: promise_total =
  slide_shared_sets(slide_singletons({value | value in array1d(T)}));

% T, with each value replaced by the place of its class.
function array[int, int] of var int: slide_ranked(array[int, int] of int: T) :: promise_total =
  slide_ranked_by_value(slide_named(fix(slide_shared(T))));

function array[int, int] of var int: slide_ranked_by_value(array[int, int] of int: T) :: promise_total =
  slide_shared(array2d(index_set_1of2(T), index_set_2of2(T), slide_ranks(array1d(T))));

% The positions of equal keys, as a set for each distinct key in ascending order.
function array[int] of set of int: slide_groups(array[int] of int: keys) =
  let {
    array[int] of int: positions = sort_by([i | i in index_set(keys)], keys);
    array[int] of int: starts = slide_run_starts(sort(keys)) ++ [length(keys) + 1];
  } in [{positions[k] | k in starts[g]..starts[g + 1] - 1} | g in 1..length(starts) - 1];

% For each size, and once more after the last, the sum of those before it.
function array[int] of int: slide_offsets(array[int] of int: sizes) =
  [0] ++ slide_running_sums(0, sizes);

% Splits the sequence in halves, which keeps the recursion shallow.
function array[int] of int: slide_running_sums(int: start, array[int] of int: terms) =
  if length(terms) <= 1 then [start + term | term in terms]
  else
    let {
      array[int] of int: early = slide_running_sums(start, slide_first_half(terms));
    } in early ++ slide_running_sums(early[length(early)], slide_second_half(terms))
  endif;
