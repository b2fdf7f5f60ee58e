% A sum for each window.

include "../problem.mzn";

predicate within_limits(array[int] of var int: x) =
  let { array[int] of var bool: counts = [entry in counted | entry in x] } in
  forall(i in 0..entries - window)(sum(counts[i + 1..i + window]) in low..up);
