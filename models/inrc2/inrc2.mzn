% The contracts of INRC-II, written with predicates.
%   pyslide solve models/inrc2/inrc2.mzn models/inrc2/small.dzn --solver slide-cg

include "slide.mzn";
include "problem.mzn";

% The days by which the runs of a row are too short or too long. A run is a stretch of duties of one kind.
% The row continues a run of `last_kind`, and its own last run may be short, since next month continues that.
% A state of the automaton is the kind of the current run and its length, which is counted up to `top`.
function var int: days_outside(
  array[int] of var Duty: row, array[Duty] of int: kind,
  array[int] of int: shortest, array[int] of int: longest, int: last_kind, int: last_length
) =
  let {
    set of int: Kind = index_set(shortest);
    int: top = max([1] ++ shortest ++ [most | most in longest where most < last_length + days]);
    set of int: State = 1..card(Kind) * (top + 1);
    array[Kind, 0..top] of State: state = array2d(Kind, 0..top, [q | q in State]);
    array[State, Duty] of State: next = array2d(State, Duty, [
      state[kind[v], if kind[v] = k then min(so_far + 1, top) else 1 endif] | k in Kind, so_far in 0..top, v in Duty
    ]);
    array[State, Duty] of int: charge = array2d(State, Duty, [
      if kind[v] = k then bool2int(so_far >= longest[k])
      else bool2int(so_far > 0) * max(0, shortest[k] - so_far) + bool2int(longest[kind[v]] = 0) endif
      | k in Kind, so_far in 0..top, v in Duty
    ]);
    var 0..days * max(charge): total;
    constraint slide_cost_regular(row, next, state[last_kind, min(last_length, top)], State, charge, total);
  } in total;

int: Work = 1;
int: Rest = 2;

function var int: penalty_of(Nurse: n) =
  let {
    array[Day] of var Duty: row = roster[n, ..];
    set of Day: Sunday = {d | d in Day where d mod 7 = 0};
    var int: worked = past_shifts[n] + count(v in row)(v != Off);
    var int: weekends = past_weekends[n] + count(d in Sunday)(row[d - 1] != Off \/ row[d] != Off);
  } in
  % Days off have their limits in the second automaton, so the first gives them none.
  15 * days_outside(
    row, shift_of, shortest_run ++ [0], longest_run ++ [last_shift_run[n] + days], last_shift[n], last_shift_run[n]
  )
  + 30 * days_outside(
    row, [if v = Off then Rest else Work endif | v in Duty],
    [shortest_work[n], shortest_rest[n]], [longest_work[n], longest_rest[n]],
    if last_shift[n] = NoShift then Rest else Work endif, last_work_run[n] + last_rest_run[n]
  )
  + 20 * (max(0, least_shifts[n] - worked) + max(0, worked - most_shifts[n]))
  + 30 * max(0, weekends - most_weekends[n])
  + 30 * count(d in Sunday where whole_weekends[n])((row[d - 1] = Off) != (row[d] = Off));
