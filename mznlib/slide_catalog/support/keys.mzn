% Internal. Sorts pairs and rows of variables, by packing each into one key. On long arrays that replaces a
% comparison of every two items. It prunes little until the variables are nearly fixed.

include "../../slide_catalog/support/occurrences.mzn";

% More than any entry's distance from 0. With no bounds, it is more than a key can hold.
function int: slide_cat_magnitude(array[int] of var int: x) =
  if length(x) = 0 then 1
  elseif slide_cat_is_bounded(x) then max(ub_array(x), -lb_array(x)) + 1
  else 1000000000
  endif;

% Is the product of these factors small enough for a few times it to fit the integers of every solver?
test slide_cat_fits_key(array[int] of int: factors) = sum(factor in factors)(log10(factor)) <= 8.0;

test slide_cat_can_sort_pairs(array[int] of var int: first, array[int] of var int: second) =
  slide_cat_fits_key([slide_cat_magnitude(first), slide_cat_magnitude(second)]);

% A row for each pair, in lexicographic order. There must be a pair.
function array[int, int] of var int: slide_cat_sorted_pairs(array[int] of var int: first, array[int] of var int: second) =
  let {
    int: least = lb_array(second);
    int: width = ub_array(second) - least + 1;
    array[int] of var int: keys = slide_cat_sorted([width * first[k] + second[k] - least | k in index_set(first)]);
    array[int] of var int: rests = slide_cat_remainders(keys, width);
  } in slide_cat_columns_of(slide_cat_quotients(keys, width), [rests[k] + least | k in index_set(rests)]);

function array[int] of var int: slide_cat_column(array[int, int] of var int: x, int: j) =
  [x[k, j] | k in index_set_1of2(x)];

function array[int] of int: slide_cat_positions(array[int] of var int: x) = set2array(index_set(x));

% Are there so many entries, and such small ones, that they are best sorted with their positions?
test slide_cat_sorts_with_positions(array[int] of var int: x) =
  slide_cat_is_long(length(x)) /\ slide_cat_fits_key([max(slide_cat_magnitude(x), length(x)), length(x)]);

% The values in the order of their positions, which are a permutation.
function array[int] of var int: slide_cat_put_back(array[int] of var int: positions, array[int] of var int: values) =
  slide_cat_column(slide_cat_sorted_pairs(positions, values), 2);

% For each entry, its place in the sorted order. Of two equal entries the earlier comes first.
function array[int] of var int: slide_cat_sorted_places(array[int] of var int: x) =
  slide_cat_put_back(slide_cat_column(slide_cat_sorted_pairs(x, slide_cat_positions(x)), 2), slide_cat_positions(x));

% For each entry, the position of the latest one before it that is equal, or 0.
function array[int] of var int: slide_cat_previous_equal(array[int] of var int: x) =
  if slide_cat_sorts_with_positions(x) then
    let { array[int, int] of var int: pair = slide_cat_sorted_pairs(x, slide_cat_positions(x)) } in
    slide_cat_put_back(slide_cat_column(pair, 2),
      [0] ++ [slide_cat_pick(pair[k - 1, 1] = pair[k, 1], pair[k - 1, 2], 0) | k in 2..length(x)])
  else [max([0] ++ [j * slide_cat_bit(x[j] = x[k]) | j in 1..k - 1]) | k in index_set(x)]
  endif;

% For each position of x, 1 if some entry equals it, and else 0.
function array[int] of var int: slide_cat_named_positions(array[int] of var int: x) =
  let { int: n = length(x); array[int] of var int: both = x ++ slide_cat_positions(x) } in
  if slide_cat_is_long(n) /\ slide_cat_sorts_with_positions(both) then
    let { array[int] of var int: previous = slide_cat_previous_equal(both) } in
    [slide_cat_bit(previous[n + k] > 0) | k in 1..n]
  else [slide_cat_bit(exists(entry in x)(entry = k)) | k in 1..n]
  endif;

% Are there many rows, and does each fit into one key with this factor to spare?
test slide_cat_packs_rows(array[int, int] of var int: x, int: spare) =
  let { int: digits = 2 * slide_cat_magnitude(array1d(x)) } in
  slide_cat_is_long(slide_cat_rows(x)) /\ length(x) > 0
  /\ slide_cat_fits_key([spare] ++ [digits | j in index_set_2of2(x)]);

% Each row, read as the digits of a number. The keys compare as the rows do, and only a row of zeros gives 0.
function array[int] of var int: slide_cat_row_keys(array[int, int] of var int: x) =
  let { int: columns = slide_cat_columns(x); int: base = ub_array(array1d(x)) - lb_array(array1d(x)) + 1 } in
  [sum(j in 1..columns)(pow(base, columns - j) * x[k, j]) | k in index_set_1of2(x)];

% For each run of equal entries in `sorted`, does the sum of `bits` over it compare with limit as cmp says?
predicate slide_cat_each_run_counts(
  array[int] of var int: sorted, array[int] of var int: bits, string: cmp, var int: limit
) =
  let {
    array[int] of var int: joined = slide_cat_joined(sorted, 0) ++ [0];
    array[int] of var int: so_far = slide_cat_running_totals(joined, bits);
  } in forall(k in index_set(bits))(joined[k + 1] = 1 \/ slide_cat_compare(so_far[k], cmp, limit));
