% Lexicographic order as three clauses for each position.

include "../problem.mzn";

predicate in_order(array[int] of var bool: x, array[int] of var bool: y) =
  let { array[1..length(x) + 1] of var bool: tied } in
  tied[1] /\ forall(i in 1..length(x))(
    (not tied[i] \/ not x[i] \/ y[i])
    /\ (not tied[i] \/ not x[i] \/ tied[i + 1])
    /\ (not tied[i] \/ y[i] \/ tied[i + 1])
  );
