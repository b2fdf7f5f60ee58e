% Every row that keeps the rules, as a path from node 0 to node `finish`. A step is one shift on one day.

int: nurses;
int: days;
% The shift after these is the day off.
set of int: Work = 1..3;
array[1..days, Work] of int: cover;

array[int] of int: day;
set of int: Step = index_set(day);
array[Step] of int: shift;
array[Step] of int: source;
array[Step] of int: target;
int: finish = max(target);

array[1..days] of set of Step: steps_on = [{s | s in Step where day[s] = d} | d in 1..days];
