% Balanced incomplete block designs, CSPLib problem 28. This file holds what every encoding shares.
% An encoding defines `in_order`, which breaks the symmetry of the rows and of the columns.

int: points;
int: block_size;
% How many blocks each pair of points shares.
int: meetings;

int: repeats = meetings * (points - 1) div (block_size - 1);
int: blocks = points * repeats div block_size;
constraint assert(
  repeats * (block_size - 1) = meetings * (points - 1) /\ blocks * block_size = points * repeats,
  "no design has these points, block_size and meetings: the counts do not divide"
);

array[1..points, 1..blocks] of var bool: member;

constraint forall(p in 1..points)(sum(member[p, ..]) = repeats);
constraint forall(b in 1..blocks)(sum(member[.., b]) = block_size);
constraint forall(p, q in 1..points where p < q)(sum(b in 1..blocks)(member[p, b] /\ member[q, b]) = meetings);

constraint forall(p in 1..points - 1)(in_order(member[p + 1, ..], member[p, ..]));
constraint forall(b in 1..blocks - 1)(in_order(member[.., b + 1], member[.., b]));

solve :: bool_search(array1d(member), input_order, indomain_max) satisfy;

output [concat([if fix(cell) then "#" else "." endif | cell in member[p, ..]]) ++ "\n" | p in 1..points];
