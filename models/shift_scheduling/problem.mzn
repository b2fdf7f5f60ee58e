% Shift scheduling, after Curtois and Qu (2014): each person has a contract, and cover and requests have penalties.
% This file holds the data and the objective. A model that includes it adds the contract on each row of `roster`.

int: staff;
int: days;  % The first is a Monday.
int: shifts;
set of int: Person = 1..staff;
set of int: Day = 1..days;
set of int: Shift = 1..shifts;
int: Off = shifts + 1;

array[1..Off] of int: minutes;
array[Shift] of set of Shift: cannot_follow;

% The contracts. A run that touches the first or the last day may be shorter than its minimum.
array[Person] of int: least_minutes;
array[Person] of int: most_minutes;
array[Person] of int: shortest_work;
array[Person] of int: longest_work;
array[Person] of int: shortest_rest;
array[Person] of int: most_weekends;
array[Person, Shift] of int: most_shifts;
array[Person] of set of Day: leave;

% The penalty for the requests that an assignment refuses.
array[Person, Day, 1..Off] of int: wish;
% The people that a shift needs, and the penalty for each one too few and too many.
array[Day, Shift] of int: need;
array[Day, Shift] of int: under;
array[Day, Shift] of int: over;

array[Person, Day] of var 1..Off: roster;

constraint :: "leave" forall(p in Person, d in leave[p])(roster[p, d] = Off);

function var int: cover_penalty(Day: d, Shift: s) =
  let { var int: surplus = count(roster[.., d], s) - need[d, s] } in
  under[d, s] * max(0, -surplus) + over[d, s] * max(0, surplus);

var int: penalty =
  sum(d in Day, s in Shift)(cover_penalty(d, s)) + sum(p in Person, d in Day)(wish[p, d, roster[p, d]]);

solve minimize penalty;

output [
  join(" ", [if fix(shift) = Off then "." else show(shift) endif | shift in roster[p, ..]]) ++ "\n" | p in Person
] ++ ["penalty = \(penalty)\n"];
