% Internal. Sorted copies, by the solver's `sort` propagator if it has one, and else by Batcher's odd-even merge
% network. The standard decomposition would not do: ties leave its permutation open, so solutions come twice.

include "all_different.mzn";
include "fzn_sort.mzn";
include "../../slide_catalog/support/terms.mzn";

function array[int] of var int: slide_cat_sorted(array[int] of var int: x) :: promise_total =
  if length(x) <= 2 \/ is_fixed(x) then slide_cat_network(x)
  elseif fix(slide_cat_solver_sorts()) = 0 then slide_cat_network(x)
  else
    let {
      array[index_set(x)] of var slide_cat_hull(x): sorted;
      constraint fzn_sort(x, sorted);
    } in sorted
  endif;

% 1 if the solver keeps `sort` whole. The compiler narrows `first` only if it decomposes this trivial call.
function var 0..1: slide_cat_solver_sorts() :: promise_total =
  if slide_learns_clauses(slide_solver()) \/ slide_prefers_linear(slide_solver()) then 0
  else
    let {
      var 0..2: first;
      constraint fzn_sort([0, 1], [first, 1]);
    } in if ub(first) < 2 then 0 else 1 endif
  endif;

% Root only. y is x sorted, through the one permutation that keeps equal entries in their order.
predicate slide_cat_sorts_stably(array[int] of var int: x, array[int] of var int: y) =
  let { array[index_set(x)] of var index_set(x): source } in
  all_different(source) /\
  forall(k in index_set(x))(y[k] = x[source[k]]) /\
  forall(k in 2..length(x))(y[k - 1] + slide_cat_bit(source[k - 1] > source[k]) <= y[k]);

function array[int] of var int: slide_cat_network(array[int] of var int: x) :: promise_total =
  let { int: half = length(x) div 2 } in
  if half = 0 then x
  else slide_cat_merged(slide_cat_network(slide_cat_up_to(x, half)), slide_cat_network(slide_cat_after(x, half)))
  endif;

function array[int, int] of var int: slide_cat_sorted_rows(array[int, int] of var int: x) =
  let {
    array[int] of var int: cells = slide_cat_sorted_groups(array1d(x), slide_cat_columns(x));
  } in array2d(index_set_1of2(x), index_set_2of2(x), cells);

function array[int] of var int: slide_cat_sorted_groups(array[int] of var int: x, int: size) =
  if length(x) <= size then slide_cat_sorted(x)
  else
    let { int: half = length(x) div size div 2 * size } in
    slide_cat_sorted_groups(slide_cat_up_to(x, half), size) ++ slide_cat_sorted_groups(slide_cat_after(x, half), size)
  endif;

function array[int] of var int: slide_cat_merged(array[int] of var int: a, array[int] of var int: b) =
  if length(a) = 0 \/ length(b) = 0 then a ++ b
  elseif length(a) + length(b) = 2 then [min(a[1], b[1]), max(a[1], b[1])]
  else
    let {
      array[int] of var int: odd = slide_cat_merged(slide_cat_alternate(a, 1), slide_cat_alternate(b, 1));
      array[int] of var int: even = slide_cat_merged(slide_cat_alternate(a, 0), slide_cat_alternate(b, 0));
      int: pairs = min(length(even), length(odd) - 1);
    } in
    [odd[1]]
    ++ [if first then min(even[k], odd[k + 1]) else max(even[k], odd[k + 1]) endif
       | k in 1..pairs, first in [true, false]]
    ++ slide_cat_after(even, pairs) ++ slide_cat_after(odd, pairs + 1)
  endif;

function array[int] of var int: slide_cat_alternate(array[int] of var int: x, int: parity) =
  [x[k] | k in index_set(x) where k mod 2 = parity];

% Can `part` be had by deleting entries of `whole`?
predicate slide_cat_is_subsequence(array[int] of var int: part, array[int] of var int: whole) =
  if length(part) = 0 then true else slide_cat_matched(part, whole, 0) >= length(part) endif;

function var int: slide_cat_matched(array[int] of var int: part, array[int] of var int: whole, var int: before) =
  let { int: half = length(whole) div 2 } in
  if length(whole) = 0 then before
  elseif half = 0 then before + slide_cat_bit(slide_cat_at(part, before + 1) = whole[1])
  else
    slide_cat_matched(part, slide_cat_after(whole, half), slide_cat_matched(part, slide_cat_up_to(whole, half), before))
  endif;
