% The contracts of INRC-II from rules.toml.
%   pyslide generate models/inrc2/rules.toml -o generated
%   pyslide solve models/inrc2/variants/by_rules.mzn models/inrc2/small.dzn -I generated --solver slide-cg

include "contract.mzn";
include "../problem.mzn";

constraint assert(shifts <= 4, "rules.toml has four shifts, and the data has \(shifts)");
constraint assert(
  forall(n in Nurse)(last_shift_run[n] + last_rest_run[n] > 0 /\ last_shift_run[n] <= last_work_run[n]),
  "a nurse's history gives no last day"
);

% The day off is the fifth value of the rule file, however many shifts the scenario has.
int: Rest = 5;
array[Duty] of 1..Rest: value_of = [if v = Off then Rest else shift_of[v] endif | v in Duty];
array[int] of int: shortest = shortest_run ++ [1, 1, 1];
array[int] of int: longest = longest_run ++ [days, days, days];

% Days that fit the history. The first lies outside the last run, so that the run has a known start.
function array[int] of 1..Rest: history(Nurse: n) =
  if last_shift[n] = NoShift then [1] ++ [Rest | _ in 1..last_rest_run[n]]
  else
    [Rest] ++ [1 + last_shift[n] mod 4 | _ in last_shift_run[n] + 1..last_work_run[n]]
    ++ [last_shift[n] | _ in 1..last_shift_run[n]]
  endif;

function var int: penalty_of(Nurse: n) =
  contract_cost(
    [value_of[v] | v in roster[n, ..]], history(n),
    least_shifts[n] - past_shifts[n], most_shifts[n] - past_shifts[n],
    shortest_work[n], longest_work[n], shortest_rest[n], longest_rest[n],
    most_weekends[n] - past_weekends[n], bool2int(whole_weekends[n]),
    shortest[1], longest[1], shortest[2], longest[2], shortest[3], longest[3], shortest[4], longest[4]
  );
