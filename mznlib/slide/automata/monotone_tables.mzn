% Internal. Recognises tables whose windows can be propagated one by one with no loss.
%
% A table is monotone if its values have an order in which an earlier one can always replace a later one
% (Theorem 1 of the slide paper).

include "../../slide/automata/alphabet.mzn";
include "../../slide/automata/window_automata.mzn";

% T over the places of its values in `alphabet`, if that is monotone and has no more rows than its automaton
% d has transitions. Otherwise a table with no rows.
function array[int, int] of var int: slide_monotone_table(
  array[int, int] of int: T, array[int] of set of int: alphabet, array[int, int] of int: d
) :: promise_total =
  slide_monotone_table_by_value(slide_named(fix(slide_shared(T))), slide_named(fix(slide_shared_sets(alphabet))),
    slide_named(fix(slide_shared(d))));

function array[int, int] of var int: slide_monotone_table_by_value(
  array[int, int] of int: T, array[int] of set of int: alphabet, array[int, int] of int: d
) :: promise_total =
  let {
    array[int] of int: class_of_rank = sort_by(
      [class | class in index_set(alphabet), value in alphabet[class]],
      [value | letter in alphabet, value in letter]);
    array[int, int] of int: ranked = fix(slide_ranked(T));
    array[int, int] of int: rows =
      if length(alphabet) = length(class_of_rank) then ranked
      else
        fix(slide_without_repeats(array2d(index_set_1of2(T), index_set_2of2(T),
          [class_of_rank[rank] | rank in array1d(ranked)])))
      endif;
    bool: small = slide_height(rows) <= min(500, count(target in array1d(d))(target > 0));
    bool: wanted = if small then slide_is_monotone(rows) else false endif;
  } in slide_shared(if wanted then rows else array2d(1..0, 1..0, [0 | row in 1..0]) endif);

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
