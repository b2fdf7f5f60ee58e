% Defines variables by a recurrence without making one an alias of another. MiniZinc 2.9.3 and earlier can crash or hang
% as they remove an unused alias that has a domain. Both `=` and the standard decomposition of a minimum make those.

predicate slide_define(var int: declared, var int: value) = int_lin_eq([1, -1], [declared, value], 0);

/** x is indexed from 1, and not empty. */
function var int: slide_minimum(array[int] of var int: x) :: promise_total =
  if length(x) = 1 then x[1] else min(slide_minimum(slide_half(x, 1)), slide_minimum(slide_half(x, 0))) endif;

function var int: slide_maximum(array[int] of var int: x) :: promise_total =
  if length(x) = 1 then x[1] else max(slide_maximum(slide_half(x, 1)), slide_maximum(slide_half(x, 0))) endif;

function array[int] of var int: slide_half(array[int] of var int: x, int: parity) =
  [x[i] | i in index_set(x) where i mod 2 = parity];
