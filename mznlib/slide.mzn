% Sliding constraints that work in any Boolean context. docs/predicates.md is the reference.
% A model may include one of the files below instead. A name that has no doc comment is internal, and may change.
%
% Each public predicate is `:: no_cse` and ends in `/\ true`. Without both, when `EXPR <-> call` folds the call to
% false, MiniZinc remembers it as true. slide/support/passes.mzn says why it has a generator `pass`.

include "slide/windows.mzn";
include "slide/cardpaths.mzn";
include "slide/sums.mzn";
include "slide/stretches.mzn";
include "slide/contract_rules.mzn";
include "slide/automata.mzn";
include "slide/distances.mzn";
include "slide/order.mzn";
