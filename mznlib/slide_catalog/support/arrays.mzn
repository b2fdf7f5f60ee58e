% Internal. Reshapes the catalogue's arguments, and checks the fixed ones.

function int: slide_cat_rows(array[int, int] of var int: x) = card(index_set_1of2(x));

function int: slide_cat_columns(array[int, int] of var int: x) = card(index_set_2of2(x));

function array[int, int] of var int: slide_cat_matrix(array[int, int] of var int: x) =
  array2d(1..slide_cat_rows(x), 1..slide_cat_columns(x), array1d(x));

function array[int, int] of int: slide_cat_matrix(array[int, int] of int: x) =
  array2d(1..card(index_set_1of2(x)), 1..card(index_set_2of2(x)), array1d(x));

function array[int] of var int: slide_cat_row(array[int, int] of var int: x, int: k) =
  [x[k, j] | j in index_set_2of2(x)];

function array[int, int] of var int: slide_cat_transposed(array[int, int] of var int: x) =
  array2d(index_set_2of2(x), index_set_1of2(x), [x[k, j] | j in index_set_2of2(x), k in index_set_1of2(x)]);

function array[int] of set of int: slide_cat_row_sets(array[int, int] of int: x) =
  [{x[k, j] | j in index_set_2of2(x)} | k in index_set_1of2(x)];

function array[int] of int: slide_cat_row_sizes(array[int, int] of var int: x) =
  [slide_cat_columns(x) | k in index_set_1of2(x)];

function array[int] of int: slide_cat_members(array[int] of set of int: sets) =
  [member | members in sets, member in members];

function array[int] of int: slide_cat_set_sizes(array[int] of set of int: sets) = [card(members) | members in sets];

function array[int] of var int: slide_cat_up_to(array[int] of var int: x, int: k) = [x[j] | j in 1..k];

function array[int] of var int: slide_cat_after(array[int] of var int: x, int: k) =
  [x[j] | j in k + 1..length(x)];

% Not the standard `reverse`: used on both fixed values and variables, 2.9.2 can mix up its lengths.
function array[int] of var int: slide_cat_backwards(array[int] of var int: x) = [x[length(x) + 1 - k] | k in index_set(x)];

% Group number k of an array that lists groups of the given sizes one after another.
function array[int] of var int: slide_cat_nth(array[int] of var int: x, array[int] of int: sizes, int: k) =
  let { int: before = sum(j in 1..k - 1)(sizes[j]) } in [x[before + j] | j in 1..sizes[k]];

% The values in the order of their indices, which are a permutation.
function array[int] of var int: slide_cat_by_index(array[int] of int: index, array[int] of var int: value) =
  [value[k] | k in slide_cat_index_order(index)];

function array[int] of int: slide_cat_by_index(array[int] of int: index, array[int] of int: value) =
  [value[k] | k in slide_cat_index_order(index)];

function array[int] of int: slide_cat_index_order(array[int] of int: index) =
  if length(index) = 0 then [] else arg_sort(index) endif;

% Every value that an entry can take. Ask slide_cat_width first.
function set of int: slide_cat_values(array[int] of var int: x) = array_union([dom(entry) | entry in x]);

% How many those are, up to a ceiling that is past every budget.
function int: slide_cat_width(array[int] of var int: x) =
  if forall(entry in x)(has_bounds(entry)) then min(100000, card(slide_cat_values(x))) else 100000 endif;

% A list that holds the value of each entry: every possible value, or the entries if those are fewer.
function array[int] of var int: slide_cat_candidates(array[int] of var int: x) =
  if slide_cat_width(x) <= length(x) then set2array(slide_cat_values(x)) else x endif;

% Past this many items, comparing every two takes seconds to compile, and a form that sorts them is used.
test slide_cat_is_long(int: items) = items > 100;

test slide_cat_is_bounded(array[int] of var int: x) = forall(entry in x)(has_bounds(entry));

% Can a standard global take x? Many list every value between the bounds, and Chuffed's all_different can
% crash on more than 1,000. Some reject an empty array.
test slide_cat_is_narrow(array[int] of var int: x) =
  if length(x) > 0 /\ slide_cat_is_bounded(x) then ub_array(x) - lb_array(x) < 1000 else false endif;

test slide_cat_is_positive(array[int] of var int: x) =
  forall(entry in x)(if has_bounds(entry) then lb(entry) > 0 else false endif);

test slide_cat_is_comparison(string: cmp) = exists(known in ["=", "!=", "<", "<=", ">", ">="])(cmp = known);

test slide_cat_distinct(array[int] of int: values) = card(array2set(values)) = length(values);

test slide_cat_distinct(array[int, int] of int: rows) =
  forall(k, j in index_set_1of2(rows) where j < k)(exists(d in index_set_2of2(rows))(rows[j, d] != rows[k, d]));

test slide_cat_disjoint(array[int] of set of int: parts) =
  card(array_union(parts)) = sum(part in parts)(card(part));

test slide_cat_same_shape(array[int, int] of var int: x, array[int, int] of var int: y) =
  slide_cat_rows(x) = slide_cat_rows(y) /\ length(x) = length(y);

test slide_cat_lists_cells(array[int] of int: i, array[int] of int: j, int: rows, int: columns) =
  if length(i) = rows * columns then
    forall(k in index_set(i))(i[k] = (k - 1) div columns + 1 /\ j[k] = (k - 1) mod columns + 1)
  else false
  endif;
