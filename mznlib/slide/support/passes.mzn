% Internal. Keeps the two passes of -O2 and above apart.
%
% The second pass gives each helper variable the domain that the first found for the one made at the same place in
% the source. But the arguments' domains shrink in between, and a helper that counts from a bound changes its meaning.
% A generator's value is part of the place, so a call beneath `pass in slide_pass()` inherits nothing.

% [2] in the first pass and [1] in the second, since the probe does inherit its domain.
function array[int] of var int: slide_pass() :: promise_total :: no_cse =
  let {
    var 0..2: probe;
    int: bound = ub(probe);
    constraint probe <= 1;
  } in [bound];
