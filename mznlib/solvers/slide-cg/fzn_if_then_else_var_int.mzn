% A conditional becomes a lookup, so that the solver sees its result as a function. The last condition is true.

predicate fzn_if_then_else_var_int(array[int] of var bool: c, array[int] of var int: x, var int: y) =
  let {
    array[int] of var bool: conditions = array1d(c);
    var 1..length(c): branch = 1 + sum(i in 1..length(c) - 1)(bool2int(not exists(conditions[1..i])));
  } in array_var_int_element(branch, array1d(x), y);
