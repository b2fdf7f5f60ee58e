% Rotating workforce scheduling. Each employee works through all the weeks in turn, so they form one cycle.
% This file holds what every encoding shares. An encoding adds the rules on `ring`.
% The data has the names that the public instances use.

include "global_cardinality.mzn";

int: scheduleLength;
int: numberEmployees;
int: numberShifts;
% If it is empty, shifts are shown by number.
array[int] of string: shiftNames;

int: Off = numberShifts + 1;
set of int: Working = 1..numberShifts;
set of int: Day = 1..scheduleLength;
set of int: Week = 1..numberEmployees;

% The lengths of runs of days off, of work, and of each shift.
int: minDaysOff;
int: maxDaysOff;
int: minDaysWork;
int: maxDaysWork;
array[Working] of int: minDaysShift;
array[Working] of int: maxDaysShift;
% Exactly so many work each shift on each day of the week.
array[Working, Day] of int: requirements;
% A row a, b forbids b on the day after a.
int: numberForbiddenShifts2;
array[1..numberForbiddenShifts2, 1..2] of int: forbiddenShifts2;
% A row a, b forbids a, one day off, b.
int: numberForbiddenShifts3;
array[1..numberForbiddenShifts3, 1..2] of int: forbiddenShifts3;

array[Week, Day] of var 1..Off: schedule;

array[Day] of int: at_work = [sum(requirements[.., d]) | d in Day];

constraint forall(d in Day)(
  global_cardinality(schedule[.., d], [s | s in 1..Off], requirements[.., d] ++ [numberEmployees - at_work[d]])
);

% Turning the cycle by whole weeks changes nothing. On a day when more are at work than the day before,
% someone comes back from a day off: the cycle starts there, in the first week.
array[int] of int: rising = [d | d in Day where at_work[d] > at_work[if d = 1 then scheduleLength else d - 1 endif]];
int: days = numberEmployees * scheduleLength;
int: first_day = (rising ++ [1])[1];
array[1..days] of var 1..Off: ring = [array1d(schedule)[(first_day + i - 2) mod days + 1] | i in 1..days];

% If all days are alike, it can be turned by single days, and so start with any return to work.
bool: days_alike = forall(s in Working, d in Day)(requirements[s, d] = requirements[s, 1]);
bool: starts_with_work = length(rising) > 0 \/ (days_alike /\ at_work[1] in 1..numberEmployees - 1);

constraint if starts_with_work then ring[1] != Off /\ ring[days] = Off else true endif;

% One day of the week at a time, so that its requirements are settled early.
solve :: int_search([schedule[week, d] | d in Day, week in Week], first_fail, indomain_min) satisfy;

array[1..Off] of string: letter = (if length(shiftNames) = 0 then [show(s) | s in Working] else shiftNames endif) ++ ["."];
output [join(" ", [letter[fix(schedule[week, d])] | d in Day]) ++ "\n" | week in Week];
