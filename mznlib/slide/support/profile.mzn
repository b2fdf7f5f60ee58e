% Internal. Tells a solver that works on clauses, such as Chuffed, from one with propagators, such as Gecode.
%
% A library cannot ask for the solver's name. So this posts two trivial constraints, once, and sees which
% the compiler decomposes and solves. The answer only picks among exact encodings.

include "fzn_table_int.mzn";

function var 0..1: slide_on_clauses() :: promise_total =
  let {
    var 0..1: weighed;
    constraint bool_lin_eq([1], [true], weighed);
  } in
  if is_fixed(weighed) then
    let {
      array[1..2] of var 0..1: row;
      constraint fzn_table_int(row, [| 0, 1 |]);
    } in if is_fixed(row[1]) then 0 else 1 endif
  else 0
  endif;
