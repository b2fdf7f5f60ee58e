% Production lines make one product in each period, and each product has a single mould.
% This file holds what every encoding shares. An encoding limits each line's changeovers to its budget.

include "all_different.mzn";

int: lines;
int: periods;
int: products;
% The products whose materials are at hand.
array[1..lines, 1..periods] of set of 1..products: ready;
array[1..lines] of int: budget;

% As domains, so that every constraint is compiled knowing them. A constraint of this file would come too late.
array[1..lines, 1..periods] of var 1..products: makes :: add_to_output =
  array2d(1..lines, 1..periods, [let { var choices: product } in product | choices in ready]);

constraint forall(t in 1..periods)(all_different(makes[.., t]));

solve :: int_search([makes[l, t] | t in 1..periods, l in 1..lines], input_order, indomain_min) satisfy;

output [join(" ", [show_int(2, makes[l, t]) | t in 1..periods]) ++ "\n" | l in 1..lines];
