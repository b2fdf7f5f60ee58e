% Nurse scheduling, after section 7 of the SLIDE paper (Bessiere et al., ECAI 2008): the data, and the rules of a window.

enum Shift = {Day, Evening, Night, Off};

int: nurses;
int: days;
% The least number of nurses on the day, evening and night shifts.
array[1..days, 1..3] of int: cover;

array[1..nurses, 1..days] of var Shift: roster;

% At most five days of work in a row: a window of six.
predicate has_day_off(array[int] of var Shift: w) = exists(shift in w)(shift = Off);

% Twelve hours between shifts: a window of two.
predicate rested(var Shift: a, var Shift: b) = a = Off \/ b >= a;

% At most one change in three days: a window of three.
predicate steady(var Shift: a, var Shift: b, var Shift: c) = a = b \/ b = c;

array[Shift] of string: letter = ["D", "E", "N", "."];
output [concat([letter[fix(roster[n, d])] | d in 1..days]) ++ "\n" | n in 1..nurses];
