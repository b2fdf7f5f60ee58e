% MiniZinc includes the file of this name in every model. The first line reaches the one that this hides.
include "../std/solver_redefinitions.mzn";

% Gecode's reified disequality of a sum of Booleans is wrong when the weights have a common divisor that the
% right-hand side lacks. Its equality is right, and prunes as much. MiniZinc 2.10 requires the parameters'
% names to be those of each declaration.

predicate int_lin_ne_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) =
  let { var bool: equal; } in int_lin_eq_reif(as, xs, y, equal) /\ bool_not(equal, b);

predicate int_lin_ne_imp(array[int] of int: as, array[int] of var int: bs, int: c, var bool: r) =
  let { var bool: equal; } in int_lin_eq_reif(as, bs, c, equal) /\ bool_clause([], [equal, r]);

predicate bool_lin_ne_imp(array[int] of int: as, array[int] of var bool: bs, var int: c, var bool: r) =
  int_lin_ne_imp(array1d(as) ++ [-1], [bool2int(b) | b in bs] ++ [c], 0, r);
