% Internal. What generated libraries do differently on each solver.

include "../../slide/support/profile.mzn";

% Which of a generated library's plans suits the solver. Fixed entries need no solver.
function string: slide_rule_plan(array[int] of var int: entries) =
  if slide_prefers_linear(slide_solver()) then "linear"
  elseif slide_learns_clauses(slide_solver()) then "clauses"
  else "propagators"
  endif;

function string: slide_rule_plan(array[int] of int: entries) = "propagators";

% Gecode 6.3 is wrong about a reified disequality over Booleans whose weights have a common divisor, and a generated
% folder cannot repair it. So a cost gets a variable of its own, which no comparison looks into.
function var int: slide_rule_total(var int: cost) :: promise_total =
  if is_fixed(cost) \/ slide_rule_plan([cost]) != "propagators" then cost
  else let { var lb(cost)..ub(cost): total; constraint int_lin_eq([1, -1], [total, cost], 0); } in total
  endif;

function int: slide_rule_total(int: cost) = cost;
