% Internal. With -O2 and above the compiler runs twice, and gives each helper variable the domain that the first pass
% found for the one made at the same place in the source. Between the passes the arguments' bounds shrink, and a
% helper such as `a - lb(a)` changes its meaning. So each definition is called from one of two places, as this says.

test slide_cat_in_first_pass(array[int] of var int: integers, array[int] of var set of int: sets) =
  fix(slide_cat_probed_bound(0)) = 2;

% Fixed arguments are the same in both passes. This makes no variable, so an output item can use it.
test slide_cat_in_first_pass(array[int] of int: integers, array[int] of set of int: sets) = false;

% The second pass starts with the domain that the first one left. With no argument, `fix` could not take the result.
function var int: slide_cat_probed_bound(var int: unused) :: promise_total :: no_cse =
  let {
    var 0..2: probe;
    int: bound = ub(probe);
    constraint probe <= 1;
  } in bound;
