% Nurses under one rule. If `hard`, the shifts are shared out at least cost; if not, compiling is most of the work.

include "globals.mzn";

string: rule;
int: nurses;
int: days;
bool: hard;

int: Off = 1;
int: Night = 4;
set of int: Shift = Off..Night;
array[1..nurses, 1..days] of var Shift: x;
array[1..nurses] of var 0..9 * days: strain;

% Runs of two or three equal shifts, and only a day off after nights. State 1 is the start.
function int: state(int: shift, int: count) = 3 * shift + count - 2;
test may_follow(int: before, int: after) = before != after /\ (before = Night -> after = Off);

array[int, int] of int: counted = array2d(1..13, Shift, [state(s, 1) | s in Shift] ++ [
  if s = last /\ count < 3 then state(s, count + 1) elseif count > 1 /\ may_follow(last, s) then state(s, 1) else 0 endif
| last in Shift, count in 1..3, s in Shift
]);

% The same runs, with the length guessed on the first day.
array[int, int] of set of int: guessed = array2d(1..13, Shift, [state(s, 2)..state(s, 3) | s in Shift] ++ [
  if left > 1 then {state(s, left - 1) | i in 1..1 where s = last}
  else {state(s, count) | count in 2..3 where may_follow(last, s)}
  endif
| last in Shift, left in 1..3, s in Shift
]);

% Some two nights are ten days apart. The deterministic automaton has over a thousand states.
array[int, int] of set of int: apart = array2d(1..12, Shift, [
  if q = 1 then 1..1 + (s = Night) elseif q < 11 \/ (q = 11 /\ s = Night) then {q + 1} else {12} intersect {q} endif
| q in 1..12, s in Shift
]);

predicate keeps_rule(array[int] of var int: row, var int: cost) =
  if rule = "regular" then regular(row, 13, 4, counted, 1, 1..13)
  elseif rule = "from_one" then regular(row, 13, Shift, counted, 1, 1..13)
  elseif rule = "from_zero" then regular([s - 1 | s in row], 13, 0..3, array2d(1..13, 0..3, counted), 1, 1..13)
  elseif rule = "nfa" then regular_nfa(row, 13, 4, guessed, 1, 1..13)
  elseif rule = "nfa_apart" then regular_nfa(row, 12, 4, apart, 1, {12})
  elseif rule = "cost" then
    cost_regular(row, 13, 4, counted, 1, 1..13, array2d(1..13, Shift, [q * s mod 7 | q in 1..13, s in Shift]), cost)
  elseif rule = "at_most" then sliding_sum(0, 1, 3, [s = Night | s in row])
  elseif rule = "between" then sliding_sum(3, 4, 5, [s != Off | s in row])
  elseif rule = "hours" then sliding_sum(22, 34, 5, [[0, 6, 8, 10][s] | s in row])
  else abort("no rule " ++ rule)
  endif;

constraint forall(n in 1..nurses)(keeps_rule(row(x, n), strain[n]) /\ (rule != "cost" -> strain[n] = 0));
constraint forall(d in 1..days where hard)(all_different(col(x, d)));

var int: dislike =
  if hard then sum(strain) + sum(n in 1..nurses, d in 1..days)([(7 * n + 3 * d + s) * (n + d * s) mod 11 | s in Shift][x[n, d]])
  else 0
  endif;

solve :: int_search([x[n, d] | d in 1..days, n in 1..nurses], input_order, indomain_min) minimize dislike;
