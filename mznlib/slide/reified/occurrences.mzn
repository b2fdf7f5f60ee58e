% Internal. The standard count, called with exactly its declared types. MiniZinc 2.9.5 and earlier can crash when
% calls with different types come to the same instance of a generic function, as those in its own files do.

include "count_eq.mzn";

function var int: slide_occurrences(array[int] of var opt int: x, var int: value) = count_eq(x, value);
