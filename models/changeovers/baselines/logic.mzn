% A sum of inequalities.

include "../problem.mzn";

constraint forall(l in 1..lines)(sum(t in 2..periods)(makes[l, t - 1] != makes[l, t]) <= budget[l]);
