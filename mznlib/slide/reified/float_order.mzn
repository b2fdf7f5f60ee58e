% Comparisons of floats that hold up when reified. When two floats are equal, Gecode lets their reified
% < or <= take either value, so equality is asked as well. Every model loads this file: keep it short.

/** A variable of its own: Gecode has no disequality of float sums. */
function var bool: slide_same_float(var float: x, var float: y) :: promise_total =
  let { var bool: same; constraint float_eq_reif(x, y, same) } in same;

/** x is indexed from 1, and not empty. By halves, for the reason given in recurrences.mzn. */
function var float: slide_float_extreme(array[int] of var float: x, bool: greatest) :: promise_total =
  if length(x) = 1 then x[1]
  else
    let {
      var float: odd = slide_float_extreme([x[i] | i in index_set(x) where i mod 2 = 1], greatest);
      var float: even = slide_float_extreme([x[i] | i in index_set(x) where i mod 2 = 0], greatest);
    } in if greatest then max(odd, even) else min(odd, even) endif
  endif;

predicate slide_float_before(var float: x, var float: y, bool: strict) =
  if strict then x <= y /\ not slide_same_float(x, y) else x <= y \/ slide_same_float(x, y) endif;

/** For each position, whether x and y agree before it. Indexed 1..n + 1. */
function array[int] of var bool: slide_floats_tied(
  array[int] of var float: x, array[int] of var float: y, int: n
) :: promise_total =
  let {
    array[1..n + 1] of var bool: tied;
    constraint tied[1] /\ forall(i in 1..n)(bool_and(tied[i], slide_same_float(x[i], y[i]), tied[i + 1]));
  } in tied;

/** Lexicographic order. Size: O(n). x and y are indexed from 1. */
predicate slide_floats_lex(array[int] of var float: x, array[int] of var float: y, bool: strict) =
  let { int: n = min(length(x), length(y)); array[int] of var bool: tied = slide_floats_tied(x, y, n) } in
  forall(i in 1..n)(tied[i] -> slide_float_before(x[i], y[i], false)) /\
  (tied[n + 1] -> length(x) + bool2int(strict) <= length(y));

/** The entries that occur are in order. Size: O(n) if all must occur, else up to O(n^2). x is indexed from 1. */
predicate slide_floats_increase(array[int] of var opt float: x, bool: strict) =
  let {
    array[int] of int: certain = [i | i in index_set(x) where is_fixed(occurs(x[i])) /\ fix(occurs(x[i]))];
  } in
  forall(j in index_set(x), i in max([1] ++ [c | c in certain where c < j])..j - 1)(
    absent(x[i]) \/ absent(x[j]) \/ slide_float_before(deopt(x[i]), deopt(x[j]), strict)
  );
