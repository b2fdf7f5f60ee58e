% Internal. Chooses how to slide a table, in any Boolean context.
%
% `encoding` is "automaton", "intersection" or "best". The windows cover x exactly; see coverage.mzn.

include "slide/accepts.mzn";
include "slide/intersection.mzn";
include "slide/monotone.mzn";
include "slide/tuples.mzn";

predicate slide_along(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step
) =
  if length(x) = 0 then true
  elseif slide_height(T) = 0 then false
  % Windows that share at most one entry form a tree, so their tables lose nothing.
  elseif encoding = "best" /\ (slide_width(T) - step <= 1 \/ length(x) = slide_width(T)) then
    slide_each_window(x, T, step)
  else
    let {
      array[int, int] of int: d =
        if encoding = "intersection" then array2d(1..0, 1..0, []) else slide_window_automaton(T, step) endif;
      array[int] of set of int: classes = slide_singletons(slide_values(T));
    } in
    if length(d) = 0 then slide_post_intersection(x, T, step)
    elseif encoding = "best" /\ slide_is_small_and_monotone(T, step) then
      let {
        array[int] of set of int: alphabet = slide_alphabet(classes, d);
      } in slide_each_window(slide_read(x, alphabet), slide_grouped_table(T, alphabet), step)
    else slide_accepts(x, classes, d, 1, index_set_1of2(d))
    endif
  endif;

predicate slide_along_reif(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds
) = holds <-> slide_all_windows_hold(caller, x, T, step);

predicate slide_along_imp(
  string: caller, string: encoding, array[int] of var int: x, array[int, int] of int: T, int: step, var bool: holds
) = holds -> slide_all_windows_hold(caller, x, T, step);

% Only an automaton also prunes fully for "some window breaks the rule", so every encoding reifies as one.
function var bool: slide_all_windows_hold(
  string: caller, array[int] of var int: x, array[int, int] of int: T, int: step
) :: promise_total =
  let {
    bool: trivial = length(x) = 0 \/ slide_height(T) = 0;
    array[int, int] of int: d = if trivial then T else slide_window_automaton(T, step) endif;
    constraint if trivial \/ length(d) > 0 then true else slide_fall_back(caller, "the table's automaton") endif;
    var bool: holds =
      if trivial then length(x) = 0
      elseif length(d) > 0 then slide_acceptance(x, slide_singletons(slide_values(T)), d, 1, index_set_1of2(d))
      else slide_each_window(x, T, step)
      endif;
  } in holds;

predicate slide_each_window(array[int] of var int: x, array[int, int] of int: T, int: step) =
  let {
    int: k = slide_width(T);
  } in forall(window in 0..slide_window_count(length(x), k, step) - 1)(
    slide_in_table(slide_window(x, window, k, step), T)
  );
