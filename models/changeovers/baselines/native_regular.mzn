% The solver's own `regular`, on a minimal automaton: the last product and the changeovers so far.

include "regular.mzn";
include "../problem.mzn";

% State 1 is the start.
function int: state(int: product, int: changes) = 1 + changes * products + product;

constraint forall(l in 1..lines)(
  let {
    int: states = state(products, budget[l]);
    array[int, int] of int: transitions = array2d(1..states, 1..products, [state(p, 0) | p in 1..products] ++ [
      if p = last then state(p, changes) elseif changes < budget[l] then state(p, changes + 1) else 0 endif
      | changes in 0..budget[l], last, p in 1..products
    ]);
  } in regular(makes[l, ..], states, products, transitions, 1, 1..states)
);
