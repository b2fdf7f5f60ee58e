% The contracts of shift scheduling, written with predicates.
%   pyslide solve models/shift_scheduling/shift_scheduling.mzn models/shift_scheduling/small.dzn --solver slide-cg

include "slide.mzn";
include "problem.mzn";

array[int] of int: cells = [
  shift | today, tomorrow in 1..Off where today = Off \/ tomorrow in 1..Off diff cannot_follow[today],
  shift in [today, tomorrow]
];
array[int, 1..2] of int: successions = array2d(1..length(cells) div 2, 1..2, cells);

constraint :: "successions" forall(p in Person)(slide(roster[p, ..], successions));

% A day off is 0 here, and a day of work is 1.
constraint :: "runs of work and rest" forall(p in Person)(
  stretch_open(
    [bool2int(shift != Off) | shift in roster[p, ..]],
    array1d(0..1, [shortest_rest[p], shortest_work[p]]),
    array1d(0..1, [days, longest_work[p]])
  )
);

constraint :: "minutes" forall(p in Person)(
  sum(shift in roster[p, ..])(minutes[shift]) in least_minutes[p]..most_minutes[p]
);

constraint :: "limits on shifts" forall(p in Person, s in Shift)(count(roster[p, ..], s) <= most_shifts[p, s]);

constraint :: "weekends" forall(p in Person)(
  count(sunday in Day where sunday mod 7 = 0)(roster[p, sunday - 1] != Off \/ roster[p, sunday] != Off)
  <= most_weekends[p]
);
