% Internal. Each definition is called from one of two places, as this says. slide/support/passes.mzn gives the reason.

include "../../slide/support/passes.mzn";

test slide_cat_in_first_pass(array[int] of var int: integers, array[int] of var set of int: sets) =
  fix(slide_pass()) = [2];

% Fixed arguments are the same in both passes. This makes no variable, so an output item can use it.
test slide_cat_in_first_pass(array[int] of int: integers, array[int] of set of int: sets) = false;
