% Internal. Recognises tables whose windows can be propagated one by one with no loss.
%
% A table is monotone if its values have an order in which an earlier one can always replace a later one
% (Theorem 1 of the slide paper).

include "slide/alphabet.mzn";
include "slide/window_automata.mzn";

% Small: with its values grouped, the table has no more rows than its automaton has transitions.
test slide_is_small_and_monotone(array[int, int] of int: T, int: step) :: cache_result =
  let {
    array[int, int] of int: d = slide_window_automaton(T, step);
    array[int] of set of int: classes = slide_singletons(slide_values(T));
    array[int] of set of int: alphabet = slide_alphabet(classes, d);
    array[int, int] of int: rows = slide_grouped_table(T, alphabet);
    int: transitions = count(target in array1d(slide_regrouped(d, classes, alphabet)))(target > 0);
  } in if slide_height(rows) <= min(transitions, 500) then slide_is_monotone(rows) else false endif;

% T over the places of its values' classes.
function array[int, int] of int: slide_grouped_table(
  array[int, int] of int: T, array[int] of set of int: alphabet
) :: cache_result =
  let {
    array[int] of int: class_of_rank = sort_by(
      [class | class in index_set(alphabet), value in alphabet[class]],
      [value | letter in alphabet, value in letter]);
  } in slide_without_repeats(array2d(index_set_1of2(T), index_set_2of2(T),
    [class_of_rank[rank] | rank in array1d(slide_ranked(T))]));

% If there is such an order, it goes by falling frequency. Then stepping one entry back must give no new row.
test slide_is_monotone(array[int, int] of int: rows) =
  let {
    set of int: Symbols = 1..max(array1d(rows));
    set of int: Rows = index_set_1of2(rows);
    set of int: Columns = index_set_2of2(rows);
    array[int] of int: order = sort_by([s | s in Symbols], [-count(cell in array1d(rows))(cell = s) | s in Symbols]);
    array[int] of int: earlier = sort_by([order[max(1, place - 1)] | place in Symbols], order);
  } in forall(stepped in Columns)(
    card(Rows) = max(slide_row_ranks(array2d(1..2 * card(Rows), Columns,
      array1d(rows) ++ [if j = stepped then earlier[rows[r, j]] else rows[r, j] endif | r in Rows, j in Columns])))
  );
