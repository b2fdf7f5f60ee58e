% Internal. Counts without the generic `count`. MiniZinc 2.9.5 and earlier can crash when calls with different
% types come to the same instance of a generic function, as those of `count` in its own files do.

include "fzn_count_eq.mzn";

function var int: slide_occurrences(array[int] of var int: x, var int: value) :: promise_total =
  let {
    var 0..length(x): found :: is_defined_var;
    constraint fzn_count_eq(array1d(x), value, found) :: defines_var(found);
  } in found;

predicate slide_occurs(array[int] of var int: x, var int: value, var int: times) = fzn_count_eq(x, value, times);

% With these, the counting globals also work on fixed arguments, as in `output`.
function int: slide_occurrences(array[int] of int: x, int: value) = sum(entry in x where entry = value)(1);

test slide_occurs(array[int] of int: x, int: value, int: times) = slide_occurrences(x, value) = times;
