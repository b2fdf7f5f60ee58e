/*** Lexicographic order. The sequences may differ in length; a proper prefix is smaller. */

include "fzn_lex_less_bool.mzn";
include "fzn_lex_less_int.mzn";
include "fzn_lex_lesseq_bool.mzn";
include "fzn_lex_lesseq_int.mzn";
include "../slide/encodings/lex.mzn";
include "../slide/fixed/order.mzn";
include "../slide/support/profile.mzn";

/** x comes strictly before y.

  Strength: domain consistent.
  Size: linear in the length, whatever the domains. At the root it is the solver's own propagator, if it has one.
*/
predicate slide_lex_less(array[$$I] of var $$E: x, array[$$J] of var $$F: y) :: no_cse =
  forall(pass in slide_pass())(slide_precedes(array1d(x), array1d(y), true)) /\ true;

/** x comes before y, or equals it.

  Strength: domain consistent.
  Size: as for `slide_lex_less`.
*/
predicate slide_lex_lesseq(array[$$I] of var $$E: x, array[$$J] of var $$F: y) :: no_cse =
  forall(pass in slide_pass())(slide_precedes(array1d(x), array1d(y), false)) /\ true;

% Booleans stay Booleans, which solvers order faster.
predicate slide_lex_less(array[$$I] of var bool: x, array[$$J] of var bool: y) :: no_cse =
  forall(pass in slide_pass())(slide_bits_precede(array1d(x), array1d(y), true)) /\ true;

predicate slide_lex_lesseq(array[$$I] of var bool: x, array[$$J] of var bool: y) :: no_cse =
  forall(pass in slide_pass())(slide_bits_precede(array1d(x), array1d(y), false)) /\ true;

% Internal from here on.

predicate slide_precedes(array[int] of var int: x, array[int] of var int: y, bool: strict) =
  let {
    int: n = min(length(x), length(y));
    bool: tie_is_ordered = slide_tie_is_ordered(length(x), length(y), strict);
    array[int] of var int: left = if length(x) = n then x else [x[i] | i in 1..n] endif;
    array[int] of var int: right = if length(y) = n then y else [y[i] | i in 1..n] endif;
    bool: bounded = forall(entry in left ++ right)(has_bounds(entry));
  } in
  if n = 0 then tie_is_ordered
  elseif (if bounded then false else slide_crashes_on_unbounded_lex(slide_solver()) endif) then
    slide_lex_chain(x, y, strict)
  elseif tie_is_ordered then fzn_lex_lesseq_int(left, right)
  else fzn_lex_less_int(left, right)
  endif;

predicate slide_precedes_reif(array[int] of var int: x, array[int] of var int: y, bool: strict, var bool: holds) =
  slide_reify(holds, slide_lex_chain(x, y, strict));

predicate slide_bits_precede(array[int] of var bool: x, array[int] of var bool: y, bool: strict) =
  let {
    int: n = min(length(x), length(y));
    bool: tie_is_ordered = slide_tie_is_ordered(length(x), length(y), strict);
    array[int] of var bool: left = if length(x) = n then x else [x[i] | i in 1..n] endif;
    array[int] of var bool: right = if length(y) = n then y else [y[i] | i in 1..n] endif;
  } in
  if n = 0 then tie_is_ordered
  elseif slide_learns_clauses(slide_solver()) then slide_post_bit_order(left, right, tie_is_ordered)
  elseif tie_is_ordered then fzn_lex_lesseq_bool(left, right)
  else fzn_lex_less_bool(left, right)
  endif;

predicate slide_bits_precede_reif(
  array[int] of var bool: x, array[int] of var bool: y, bool: strict, var bool: holds
) = slide_reify(holds, slide_lex_chain(x, y, strict));
