% Counting a known value is one constraint, so the compiler need not make a Boolean for each entry. With its limits
% it also keeps the name that the model gave it.

predicate slide_cg_count(array[int] of var int: xs, int: value, var int: n);
predicate slide_cg_count_between(array[int] of var int: xs, int: value, int: least, int: most);
