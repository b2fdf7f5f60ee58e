% The Second International Nurse Rostering Competition (Ceschia et al.), with all weeks planned at once.
% This file holds the data, the hard rules and the costs of cover and requests.
% A model that includes it defines `penalty_of`, the cost of what a nurse's row does against the contract.

include "slide.mzn";

int: nurses;
int: days;  % Whole weeks, from a Monday.
int: shifts;
int: skills;
set of int: Nurse = 1..nurses;
set of int: Day = 1..days;
set of int: Shift = 1..shifts;
set of int: Skill = 1..skills;

% A duty is a shift worked in one skill, so that a nurse has one variable a day. The last duty is the day off.
int: Off = shifts * skills + 1;
set of int: Duty = 1..Off;
int: NoShift = shifts + 1;
function Duty: duty(1..NoShift: s, Skill: k) = min((s - 1) * skills + k, Off);
array[Duty] of 1..NoShift: shift_of = [(v - 1) div skills + 1 | v in Duty];

array[Shift] of set of Shift: cannot_follow;
array[Shift] of int: shortest_run;
array[Shift] of int: longest_run;

% The contracts.
array[Nurse] of set of Skill: has_skills;
array[Nurse] of int: least_shifts;
array[Nurse] of int: most_shifts;
array[Nurse] of int: shortest_work;
array[Nurse] of int: longest_work;
array[Nurse] of int: shortest_rest;
array[Nurse] of int: longest_rest;
array[Nurse] of int: most_weekends;
array[Nurse] of bool: whole_weekends;

% The history: totals so far, the shift on the day before the first, and the runs that end there.
array[Nurse] of int: past_shifts;
array[Nurse] of int: past_weekends;
array[Nurse] of 1..NoShift: last_shift;
array[Nurse] of int: last_shift_run;
array[Nurse] of int: last_work_run;
array[Nurse] of int: last_rest_run;

array[Day, Shift, Skill] of int: least_cover;
array[Day, Shift, Skill] of int: best_cover;
array[Nurse, Day] of set of Shift: unwanted;

array[Nurse, Day] of var Duty: roster;

constraint :: "skills" forall(n in Nurse, d in Day)(
  roster[n, d] in {duty(s, k) | s in Shift, k in has_skills[n]} union {Off}
);

array[int] of Duty: cells = [
  v | today, tomorrow in Duty where today = Off \/ not (shift_of[tomorrow] in cannot_follow[shift_of[today]]),
  v in [today, tomorrow]
];
array[int, 1..2] of Duty: successions = array2d(1..length(cells) div 2, 1..2, cells);

constraint :: "successions" forall(n in Nurse)(slide([duty(last_shift[n], 1)] ++ roster[n, ..], successions));

function var int: on_duty(Day: d, Shift: s, Skill: k) = count(roster[.., d], duty(s, k));

constraint :: "least cover" forall(d in Day, s in Shift, k in Skill)(on_duty(d, s, k) >= least_cover[d, s, k]);

var int: cost =
  30 * sum(d in Day, s in Shift, k in Skill where best_cover[d, s, k] > least_cover[d, s, k])(
    max(0, best_cover[d, s, k] - on_duty(d, s, k))
  )
  + 10 * sum(n in Nurse, d in Day, s in unwanted[n, d], k in has_skills[n])(roster[n, d] = duty(s, k))
  + sum(n in Nurse)(penalty_of(n));

solve minimize cost;

% A duty is shown as its shift and a letter for its skill.
function string: shown(Duty: v) =
  if v = Off then " ." else show(shift_of[v]) ++ ["a", "b", "c", "d", "e", "f", "g", "h", "?"][min(9, (v - 1) mod skills + 1)] endif;
output [join(" ", [shown(fix(v)) | v in roster[n, ..]]) ++ "\n" | n in Nurse] ++ ["cost = \(cost)\n"];
