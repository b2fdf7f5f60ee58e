% Internal. Groups the values that an automaton cannot tell apart.
%
% `traits` has a column for each class of values, and entries from 0: the transitions, and any costs.

include "slide/ranks.mzn";

% The classes to read. Values from 1 are read as they are, with no signature, unless grouping halves them.
function array[int] of set of int: slide_alphabet(
  array[int] of set of int: classes, array[int, int] of int: traits
) :: cache_result =
  let {
    array[int] of int: group = slide_by_appearance(slide_row_ranks(slide_transposed(traits)));
    int: groups = max([0] ++ group);
    set of int: values = array_union(classes);
  } in
  if values subset 1..2 * groups /\ values = 1..card(values) then slide_singletons(values)
  else [array_union([classes[i] | i in index_set(classes) where group[i] = g]) | g in 1..groups]
  endif;

% A matrix with a column for each of `classes`, rewritten for `alphabet`.
function array[int, int] of int: slide_regrouped(
  array[int, int] of int: matrix, array[int] of set of int: classes, array[int] of set of int: alphabet
) :: cache_result =
  let {
    % An empty class is never read, so any column will do for it.
    array[int] of int: source = [
      max([1] ++ [i | i in index_set(classes) where classes[i] intersect letter != {}]) | letter in alphabet
    ];
  } in array2d(index_set_1of2(matrix), index_set(alphabet), [matrix[q, i] | q in index_set_1of2(matrix), i in source]);
