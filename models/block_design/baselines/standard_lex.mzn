% The standard `lex_lesseq`: a propagator on Gecode, and a decomposition on Chuffed.

include "lex_lesseq.mzn";
include "../problem.mzn";

predicate in_order(array[int] of var bool: x, array[int] of var bool: y) = lex_lesseq(x, y);
