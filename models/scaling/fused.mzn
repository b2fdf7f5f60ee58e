% The library generated from ../nurse/rules.toml.

include "nurse_rules.mzn";
include "problem.mzn";

predicate rule(int: r, array[int] of var Shift: x) = nurse_rules(x);
