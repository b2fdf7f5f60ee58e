% A ward on a realistic contract, over four weeks from a Monday. Long runs of nights are allowed, at a cost.
% This file holds the data and the cover. A model that includes it adds the contract, and defines `cost`.

enum Shift = {Early, Late, LongDay, Night, Off};

int: nurses;
int: days = 28;
set of int: Nurse = 1..nurses;
set of int: Day = 1..days;

% The least number of nurses on each shift of each day.
int: need;
% In any seven days.
array[Nurse] of int: most_hours;
array[Nurse] of set of Day: leave;
% These nurses worked the last two nights of last month, and the others were off.
set of Nurse: on_nights;

array[Nurse, Day] of var Shift: roster;
var int: cost;

function array[int] of Shift: before(Nurse: n) = if n in on_nights then [Night, Night] else [Off, Off] endif;

constraint :: "leave" forall(n in Nurse, d in leave[n])(roster[n, d] = Off);
constraint :: "cover" forall(d in Day, shift in Shift where shift != Off)(count(roster[.., d], shift) >= need);

solve minimize cost;

array[Shift] of string: letter = ["E", "L", "D", "N", "."];
output [concat([letter[fix(shift)] | shift in roster[n, ..]]) ++ "\n" | n in Nurse] ++ ["cost = \(cost)\n"];
