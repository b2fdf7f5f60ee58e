% Internal. slide/order.mzn for fixed arguments, as in `output`.

include "../../slide/encodings/lex.mzn";

test slide_lex_less(array[$$I] of $$E: x, array[$$J] of $$F: y) =
  slide_fixed_precedes(array1d(x), array1d(y), true);

test slide_lex_lesseq(array[$$I] of $$E: x, array[$$J] of $$F: y) =
  slide_fixed_precedes(array1d(x), array1d(y), false);

test slide_lex_less(array[$$I] of bool: x, array[$$J] of bool: y) =
  slide_fixed_bits_precede(x, y, true);

test slide_lex_lesseq(array[$$I] of bool: x, array[$$J] of bool: y) =
  slide_fixed_bits_precede(x, y, false);

test slide_fixed_precedes(array[int] of int: x, array[int] of int: y, bool: strict) =
  let {
    array[int] of bool: below = [x[i] < y[i] | i in 1..min(length(x), length(y)) where x[i] != y[i]];
  } in (below ++ [slide_tie_is_ordered(length(x), length(y), strict)])[1];

% Not generic, since MiniZinc 2.6 cannot then type a call on an empty array.
test slide_fixed_bits_precede(array[int] of bool: x, array[int] of bool: y, bool: strict) =
  slide_fixed_precedes(array1d(x), array1d(y), strict);
