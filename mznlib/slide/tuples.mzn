% Internal. A table constraint of any width, in any Boolean context, that every solver can take.
%
% x and T are indexed from 1.

include "fzn_table_int.mzn";
include "slide/accepts.mzn";
include "slide/window_automata.mzn";

predicate slide_in_table(array[int] of var int: x, array[int, int] of int: T) =
  if slide_height(T) = 0 then false
  elseif length(x) = 0 then true
  else
    let {
      array[int] of set of int: columns = fix(slide_columns(T));
      % Chuffed needs bounds, and crashes on one column.
      constraint forall(j in index_set(x))(slide_confine(x[j], columns[j]));
    } in
    if length(x) = 1 then true
    elseif forall(j in index_set(x))(slide_is_narrow(x[j], card(columns[j]))) then
      fzn_table_int(x, fix(slide_without_repeats(T)))
    else
      fzn_table_int(slide_read(x, fix(slide_classes(T))), fix(slide_without_repeats(fix(slide_ranked(T)))))
    endif
  endif;

predicate slide_in_table_reif(array[int] of var int: x, array[int, int] of int: T, var bool: holds) =
  holds <-> slide_is_row(x, T);

predicate slide_in_table_imp(array[int] of var int: x, array[int, int] of int: T, var bool: holds) =
  holds -> slide_is_row(x, T);

function var bool: slide_is_row(array[int] of var int: x, array[int, int] of int: T) :: promise_total =
  let {
    array[int, int] of int: d = if length(T) = 0 then T else fix(slide_window_automaton(T, length(x))) endif;
    var bool: is_row =
      if length(d) > 0 then slide_acceptance(x, fix(slide_classes(T)), d, 1, index_set_1of2(d))
      else exists(row in index_set_1of2(T))(forall(j in index_set(x))(slide_member(x[j], {T[row, j]})))
      endif;
  } in is_row;

function array[int] of var set of int: slide_columns(array[int, int] of int: T) :: promise_total =
  slide_shared_sets([{T[row, j] | row in index_set_1of2(T)} | j in index_set_2of2(T)]);
