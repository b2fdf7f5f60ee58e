% Internal. A table of any width, alone or on each window, in any Boolean context, that every solver can take.
%
% x and T are indexed from 1.

include "../../slide/encodings/automaton.mzn";
include "../../slide/support/window_positions.mzn";
include "../../slide/automata/window_automata.mzn";

predicate slide_in_table(array[int] of var int: x, array[int, int] of int: T) =
  if length(x) = 0 then slide_height(T) > 0 else slide_each_window(x, T, length(x)) endif;

predicate slide_in_table_reif(array[int] of var int: x, array[int, int] of int: T, var bool: holds) =
  slide_reify(holds, slide_is_row(x, T));

predicate slide_in_table_imp(array[int] of var int: x, array[int, int] of int: T, var bool: holds) =
  holds -> slide_is_row(x, T);

% T has a column. What it takes to fetch a table is paid once for all windows.
predicate slide_each_window(array[int] of var int: x, array[int, int] of int: T, int: step) =
  let {
    int: k = slide_width(T);
    set of int: Windows = 0..slide_window_count(length(x), k, step) - 1;
  } in
  if Windows = {} then true
  elseif slide_height(T) = 0 then false
  else
    let {
      array[int] of set of int: columns = fix(slide_columns(T));
      set of int: domain = array_union([dom(entry) | entry in x]);
      % Chuffed needs bounds, and crashes on one column.
      constraint forall(j in 1..k where not (domain subset columns[j]), window in Windows)(
        slide_confine(x[window * step + j], columns[j])
      );
      set of int: wide = {
        window
      | j in 1..k where not slide_is_narrow_set(domain, card(columns[j])),
        window in Windows where not slide_is_narrow(x[window * step + j], card(columns[j]))
      };
      array[int, int] of int: rows = fix(slide_without_repeats(T));
    } in
    if k = 1 then true
    else
      forall(window in Windows diff wide)(slide_post_table(slide_window(x, window, k, step), rows))
      /\ forall(window in wide)(
        slide_post_table(slide_read(slide_window(x, window, k, step), fix(slide_classes(T))), fix(slide_ranked(rows)))
      )
    endif
  endif;

predicate slide_each_window_reif(array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds) =
  slide_reify(holds, slide_are_rows(x, T, step));

predicate slide_each_window_imp(array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds) =
  holds -> slide_are_rows(x, T, step);

function var bool: slide_are_rows(array[int] of var int: x, array[int, int] of int: T, int: step) :: promise_total =
  let {
    int: k = slide_width(T);
    var bool: are_rows = forall(window in 0..slide_window_count(length(x), k, step) - 1)(
      slide_is_row(slide_window(x, window, k, step), T)
    );
  } in are_rows;

function var bool: slide_is_row(array[int] of var int: x, array[int, int] of int: T) :: promise_total =
  let {
    array[int, int] of int: d = if length(T) = 0 then T else fix(slide_window_automaton(T, length(x))) endif;
    var bool: is_row =
      if length(d) > 0 then slide_acceptance(x, fix(slide_classes(T)), d, 1, index_set_1of2(d))
      else exists(row in index_set_1of2(T))(forall(j in index_set(x))(slide_member(x[j], {T[row, j]})))
      endif;
  } in is_row;

function array[int] of var set of int: slide_columns(array[int, int] of int: T) :: promise_total =
  slide_columns_by_value(slide_named(fix(slide_shared(T))));

function array[int] of var set of int: slide_columns_by_value(array[int, int] of int: T) :: promise_total =
  slide_shared_sets([{T[row, j] | row in index_set_1of2(T)} | j in index_set_2of2(T)]);
