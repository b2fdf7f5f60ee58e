% A matrix with ordered rows and columns. If `hard`, any two rows must differ in exactly `distance` places.

include "lex_less.mzn";
include "lex_lesseq.mzn";

int: rows;
int: columns;
int: top;
int: distance;
bool: hard;

array[1..rows, 1..columns] of var 0..top: x;

function array[int] of var bool: flags(array[int] of var int: line) = [entry = 1 | entry in line];

constraint forall(i in 2..rows)(
  if top = 1 then lex_less(flags(row(x, i - 1)), flags(row(x, i))) else lex_less(row(x, i - 1), row(x, i)) endif
);
constraint forall(j in 2..columns)(
  if top = 1 then lex_lesseq(flags(col(x, j - 1)), flags(col(x, j))) else lex_lesseq(col(x, j - 1), col(x, j)) endif
);
constraint forall(a, b in 1..rows where hard /\ a < b)(sum(j in 1..columns)(x[a, j] != x[b, j]) = distance);

solve :: int_search(array1d(x), input_order, indomain_min) satisfy;
