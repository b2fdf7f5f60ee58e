% A cyclic schedule is a closed walk through the automaton of its rules. This flow model only counts how often the walk
% takes each transition on each weekday, so its size does not depend on the number of employees. It is for a MIP solver.

int: weeks;
int: week_length;
set of int: Day = 1..week_length;
% The last shift is the day off.
array[int, Day] of int: needed;
set of int: Shift = index_set_1of2(needed);

array[int] of int: source;
set of int: Transition = index_set(source);
array[Transition] of int: target;
array[Transition] of Shift: shift;
set of int: State = 0..max(source ++ target);
array[State] of set of Transition: leaving = array1d(State, [{t | t in Transition where source[t] = q} | q in State]);
array[State] of set of Transition: arriving = array1d(State, [{t | t in Transition where target[t] = q} | q in State]);

array[Day, Transition] of var 0..weeks: taken :: add_to_output;

constraint forall(d in Day, s in Shift)(sum(t in Transition where shift[t] = s)(taken[d, t]) = needed[s, d]);
constraint forall(d in Day, q in State)(
  sum(t in arriving[q])(taken[d, t]) = sum(t in leaving[q])(taken[d mod week_length + 1, t])
);

% Balanced counts could also make several cycles. So one state hands out tokens, these travel only on transitions
% that are taken, and each week that begins uses one up.
array[State] of var 0..1: hands_out;
array[State] of var 0.0..weeks: supply;
array[Day, Transition] of var 0.0..weeks: tokens;

constraint sum(hands_out) = 1;
constraint forall(q in State)(supply[q] <= weeks * hands_out[q]);
constraint forall(d in Day, t in Transition)(tokens[d, t] <= weeks * taken[d, t]);
constraint forall(q in State)(
  supply[q] + sum(t in arriving[q])(tokens[week_length, t]) = sum(t in leaving[q])(tokens[1, t] + taken[1, t])
);
constraint forall(d in 2..week_length, q in State)(
  sum(t in arriving[q])(tokens[d - 1, t]) = sum(t in leaving[q])(tokens[d, t])
);
