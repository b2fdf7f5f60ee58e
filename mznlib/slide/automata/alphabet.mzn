% Internal. Fits an automaton to the values that it reads.

include "../../slide/support/ranks.mzn";

% Groups the classes that the automaton cannot tell apart. `traits` has a column for each, with entries
% from 0: the transitions, and any costs. Values from 1 need no signature, so they stay unless this halves them.
function array[int] of var set of int: slide_alphabet(
  array[int] of set of int: classes, array[int, int] of int: traits
) :: promise_total =
  slide_alphabet_by_value(slide_named(fix(slide_shared_sets(classes))), slide_named(fix(slide_shared(traits))));

function array[int] of var set of int: slide_alphabet_by_value(
  array[int] of set of int: classes, array[int, int] of int: traits
) :: promise_total =
  let {
    array[int] of int: group = slide_by_appearance(slide_row_ranks(slide_transposed(traits)));
    int: groups = max([0] ++ group);
    set of int: values = array_union(classes);
  } in slide_shared_sets(
    if values subset 1..2 * groups /\ values = 1..card(values) then slide_singletons(values)
    else [array_union([classes[i] | i in index_set(classes) where group[i] = g]) | g in 1..groups]
    endif
  );

% A matrix with a column for each of `classes`, rewritten for `alphabet`.
function array[int, int] of var int: slide_regrouped(
  array[int, int] of int: matrix, array[int] of set of int: classes, array[int] of set of int: alphabet
) :: promise_total =
  slide_regrouped_by_value(slide_named(fix(slide_shared(matrix))), slide_named(fix(slide_shared_sets(classes))),
    slide_named(fix(slide_shared_sets(alphabet))));

function array[int, int] of var int: slide_regrouped_by_value(
  array[int, int] of int: matrix, array[int] of set of int: classes, array[int] of set of int: alphabet
) :: promise_total =
  let {
    % An empty class is never read, so any column will do for it.
    array[int] of int: source = [
      max([1] ++ [i | i in index_set(classes) where classes[i] intersect letter != {}]) | letter in alphabet
    ];
  } in slide_shared(array2d(index_set_1of2(matrix), index_set(alphabet),
    [matrix[q, i] | q in index_set_1of2(matrix), i in source]));

% Adds a state that rejects and a symbol for all other values, so that no transition is missing.
function array[int, int] of var int: slide_completed(array[int, int] of int: d) :: promise_total =
  slide_completed_by_value(slide_named(fix(slide_shared(d))));

function array[int, int] of var int: slide_completed_by_value(array[int, int] of int: d) :: promise_total =
  let {
    int: sink = slide_height(d) + 1;
    int: other = slide_width(d) + 1;
  } in slide_shared(array2d(1..sink, 1..other, [
    if q = sink \/ symbol = other then sink elseif d[q, symbol] = 0 then sink else d[q, symbol] endif
  | q in 1..sink, symbol in 1..other
  ]));
