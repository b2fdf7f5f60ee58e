% Rows of a given length, for measuring how compiling grows. An encoding defines `rule`.
% There are several rows so that the rule outweighs MiniZinc's start.

enum Shift = {Day, Evening, Night, Off};

int: horizon;
int: rows = 8;

array[1..rows, 1..horizon] of var Shift: roster;

constraint forall(r in 1..rows)(rule(r, roster[r, ..]));

% Twelve hours between shifts, and at most one change in three days.
array[int] of Shift: cells = [
  shift | a, b, c in Shift where (a = Off \/ b >= a) /\ (b = Off \/ c >= b) /\ (a = b \/ b = c), shift in [a, b, c]
];
array[int, 1..3] of Shift: allowed = array2d(1..length(cells) div 3, 1..3, cells);

solve satisfy;
