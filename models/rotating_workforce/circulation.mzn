% A ring is a closed walk through the automaton of its rules. This model only counts how often the walk takes each
% move on each day of the week, so its size does not depend on the number of employees. It is for a MIP solver.

int: weeks;
int: week_length;
set of int: Day = 1..week_length;
% The last shift is the day off.
array[int, Day] of int: needed;
set of int: Shift = index_set_1of2(needed);

array[int] of int: source;
set of int: Move = index_set(source);
array[Move] of int: target;
array[Move] of Shift: shift;
set of int: State = 0..max(source ++ target);
array[State] of set of Move: leaving = array1d(State, [{m | m in Move where source[m] = q} | q in State]);
array[State] of set of Move: arriving = array1d(State, [{m | m in Move where target[m] = q} | q in State]);

array[Day, Move] of var 0..weeks: taken :: add_to_output;

constraint forall(d in Day, s in Shift)(sum(m in Move where shift[m] = s)(taken[d, m]) = needed[s, d]);
constraint forall(d in Day, q in State)(
  sum(m in arriving[q])(taken[d, m]) = sum(m in leaving[q])(taken[d mod week_length + 1, m])
);

% Balanced counts could also make several rings. So one state hands out tokens, these travel only on moves that are
% taken, and each week that begins uses one up.
array[State] of var 0..1: hands_out;
array[State] of var 0.0..weeks: supply;
array[Day, Move] of var 0.0..weeks: tokens;

constraint sum(hands_out) = 1;
constraint forall(q in State)(supply[q] <= weeks * hands_out[q]);
constraint forall(d in Day, m in Move)(tokens[d, m] <= weeks * taken[d, m]);
constraint forall(q in State)(
  supply[q] + sum(m in arriving[q])(tokens[week_length, m]) = sum(m in leaving[q])(tokens[1, m] + taken[1, m])
);
constraint forall(d in 2..week_length, q in State)(
  sum(m in arriving[q])(tokens[d - 1, m]) = sum(m in leaving[q])(tokens[d, m])
);
