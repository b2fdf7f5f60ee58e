% `cardpath` counts the changeovers. It sees those that later periods will force, which a sum does not.
%   pyslide solve models/changeovers/changeovers.mzn models/changeovers/small.dzn

include "slide.mzn";
include "problem.mzn";

array[int, 1..2] of int: changeover =
  array2d(1..products * (products - 1), 1..2, [p | a, b in 1..products where a != b, p in [a, b]]);

constraint forall(l in 1..lines)(
  let { var 0..budget[l]: changes } in cardpath(changes, makes[l, ..], changeover)
);
