% Rules whose table of windows would be huge: a long window, or many values.
% An encoding defines `within_limits`: every `window` entries hold from `low` to `up` members of `counted`.

int: rows;
int: entries;
int: values;
int: window;
int: low;
int: up;
set of int: counted;
% An entry that is given; otherwise 0.
array[1..rows, 1..entries] of 0..values: given;

array[1..rows, 1..entries] of var 1..values: grid;

constraint forall(r in 1..rows, i in 1..entries where given[r, i] > 0)(grid[r, i] = given[r, i]);
constraint forall(r in 1..rows)(within_limits(grid[r, ..]));

solve :: int_search(array1d(grid), input_order, indomain_min) satisfy;
