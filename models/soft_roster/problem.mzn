% A roster whose rules of comfort are soft: as few people as possible get a row that breaks them.
% This file holds what every encoding shares. An encoding ties `comfortable` to the rows.

include "global_cardinality_low_up.mzn";

enum Shift = {Day, Evening, Night, Off};

int: people;
int: days;
% The exact number of people on the day, evening and night shifts.
array[1..days, 1..3] of int: cover;
% A shift that is already agreed, as 1 for Day up to 4 for Off; otherwise 0.
array[1..people, 1..days] of 0..4: agreed;

array[1..people, 1..days] of var Shift: roster;
array[1..people] of var bool: comfortable;

% As enum2int, which MiniZinc 2.6 lacks.
function array[int] of var int: numbered(array[int] of var $$E: x) = x;

constraint forall(d in 1..days)(
  global_cardinality_low_up(numbered(roster[.., d]), 1..3, cover[d, ..], cover[d, ..])
);
constraint forall(p in 1..people, d in 1..days where agreed[p, d] > 0)(roster[p, d] = to_enum(Shift, agreed[p, d]));

% Three comfortable days: twelve hours between shifts, and at most one change.
predicate gentle(var Shift: a, var Shift: b, var Shift: c) =
  (a = Off \/ b >= a) /\ (b = Off \/ c >= b) /\ (a = b \/ b = c);

array[int] of Shift: cells = [shift | a, b, c in Shift where fix(gentle(a, b, c)), shift in [a, b, c]];
array[int, 1..3] of Shift: gentle_days = array2d(1..length(cells) div 3, 1..3, cells);

solve :: seq_search([
  bool_search(comfortable, input_order, indomain_max),
  int_search([roster[p, d] | d in 1..days, p in 1..people], input_order, indomain_max)
]) minimize people - sum(comfortable);

array[Shift] of string: letter = ["D", "E", "N", "."];
output [
  concat([letter[fix(shift)] | shift in roster[p, ..]]) ++ if fix(comfortable[p]) then "\n" else "  uncomfortable\n" endif
  | p in 1..people
];
