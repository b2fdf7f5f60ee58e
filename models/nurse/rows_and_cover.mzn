% The nurses' problem with nothing added for a search: the rules of each row, and the cover of each day.
%   pyslide solve models/nurse/rows_and_cover.mzn models/nurse/small.dzn --solver slide-cg

include "slide.mzn";
include "ward.mzn";

array[int] of Shift: pairs = [shift | a, b in Shift where fix(rested(a, b)), shift in [a, b]];
array[int] of Shift: triples = [shift | a, b, c in Shift where fix(steady(a, b, c)), shift in [a, b, c]];

constraint :: "twelve hours between shifts" forall(n in 1..nurses)(
  slide(roster[n, ..], array2d(1..length(pairs) div 2, 1..2, pairs))
);
constraint :: "at most one change in three days" forall(n in 1..nurses)(
  slide(roster[n, ..], array2d(1..length(triples) div 3, 1..3, triples))
);
constraint :: "a day off in any six" forall(n in 1..nurses)(slide_among(1, 6, 6, roster[n, ..], {Off}));

constraint :: "weekly limits" forall(n in 1..nurses, sunday in 1..days where sunday mod 7 = 0)(
  let { array[int] of var Shift: week = roster[n, sunday - 6..sunday] } in
  count(week, Day) <= 5 /\ count(week, Evening) <= 4 /\ count(week, Night) <= 2 /\ count(week, Off) >= 2
);

% A conflict names the shifts that are short. MiniZinc keeps the name of a sum, but drops that of a `count`.
constraint forall(d in 1..days, s in 1..3)(
  (sum(shift in roster[.., d])(shift = to_enum(Shift, s)) >= cover[d, s]) :: "cover of day \(d), \(to_enum(Shift, s))"
);
