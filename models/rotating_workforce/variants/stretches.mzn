% The rules straight from the data, with nothing to generate. Each propagates alone.
%   pyslide solve models/rotating_workforce/variants/stretches.mzn models/rotating_workforce/small.dzn

include "slide.mzn";
include "../problem.mzn";

test listed(array[int, int] of int: pairs, int: a, int: b) =
  exists(row in index_set_1of2(pairs))(pairs[row, 1] = a /\ pairs[row, 2] = b);

array[int] of int: cells = [
  cell
  | a, b, c in 1..Off
    where not listed(forbiddenShifts2, a, b) /\ not (b = Off /\ listed(forbiddenShifts3, a, c)),
    cell in [a, b, c]
];

constraint slide_circular(ring, array2d(1..length(cells) div 3, 1..3, cells));
constraint stretch_circular(ring, minDaysShift ++ [minDaysOff], maxDaysShift ++ [maxDaysOff]);
constraint stretch_circular([1 + (shift = Off) | shift in ring], [minDaysWork, minDaysOff], [maxDaysWork, maxDaysOff]);
