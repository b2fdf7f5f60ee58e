% Internal. Chooses how to slide a table, in any Boolean context.
%
% `encoding` is "automaton", "intersection" or "best". The windows cover x exactly; see support/window_positions.mzn.

include "../../slide/encodings/automaton.mzn";
include "../../slide/encodings/intersection.mzn";
include "../../slide/automata/monotone_tables.mzn";
include "../../slide/encodings/tables.mzn";

predicate slide_along(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step
) =
  let {
    bool: may_decompose = encoding = "best" /\ not slide_prefers_linear(slide_solver());
  } in
  if length(x) = 0 then true
  elseif length(T) = 0 then false
  % Windows that share at most one entry form a tree, so their tables lose nothing.
  elseif may_decompose /\ (slide_width(T) - step <= 1 \/ length(x) = slide_width(T)) then
    slide_each_window(x, T, step)
  elseif encoding = "intersection" then slide_post_intersection(x, T, step)
  else slide_post_automaton(may_decompose, x, T, step, fix(slide_classes(T)), fix(slide_window_automaton(T, step)))
  endif;

% Root only.
predicate slide_post_automaton(
  bool: may_decompose, array[int] of var int: x, array[int, int] of int: T, int: step,
  array[int] of set of int: classes, array[int, int] of int: d
) =
  if length(d) = 0 then slide_post_intersection(x, T, step)
  else
    let {
      array[int] of set of int: alphabet = fix(slide_alphabet(classes, d));
      array[int, int] of int: targets = fix(slide_regrouped(d, classes, alphabet));
      array[int] of var int: symbols = slide_read(x, alphabet);
    } in
    if (if may_decompose then length(fix(slide_monotone_table(T, alphabet, targets))) > 0 else false endif) then
      slide_each_window(symbols, fix(slide_monotone_table(T, alphabet, targets)), step)
    else slide_spell(symbols, targets, 1, index_set_1of2(d))
    endif
  endif;

predicate slide_along_reif(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds
) = slide_reify(holds, slide_all_windows_hold(caller, x, T, step));

predicate slide_along_imp(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds
) = holds -> slide_all_windows_hold(caller, x, T, step);

% Only an automaton also prunes fully for "some window breaks the rule", so every encoding reifies as one.
function var bool: slide_all_windows_hold(
  string: caller, array[int] of var int: x, array[int, int] of int: T, int: step
) :: promise_total =
  let {
    bool: trivial = length(x) = 0 \/ length(T) = 0;
    array[int, int] of int: d = if trivial then T else fix(slide_window_automaton(T, step)) endif;
    constraint if trivial \/ length(d) > 0 then true else slide_fall_back_once(caller, "the table's automaton") endif;
    var bool: holds =
      if trivial then length(x) = 0
      elseif length(d) > 0 then slide_acceptance(x, fix(slide_classes(T)), d, 1, index_set_1of2(d))
      else slide_each_window(x, T, step)
      endif;
  } in holds;
