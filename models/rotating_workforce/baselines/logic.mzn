% Each rule at each day of the cycle, in plain logic.

include "../problem.mzn";

function int: wrapped(int: i) = (i + days - 1) mod days + 1;

predicate runs_last(array[int] of var bool: inside, int: shortest, int: longest) =
  forall(i in 1..days, j in 1..shortest - 1)(
    inside[wrapped(i - 1)] \/ not inside[i] \/ inside[wrapped(i + j)]
  )
  /\ forall(i in 1..days where longest < days)(exists(j in 0..longest)(not inside[wrapped(i + j)]))
  /\ if shortest > days then not forall(inside) else true endif;

constraint runs_last([shift = Off | shift in ring], minDaysOff, maxDaysOff);
constraint runs_last([shift != Off | shift in ring], minDaysWork, maxDaysWork);
constraint forall(s in Working)(runs_last([shift = s | shift in ring], minDaysShift[s], maxDaysShift[s]));

constraint forall(i in 1..days, row in 1..numberForbiddenShifts2)(
  ring[i] != forbiddenShifts2[row, 1] \/ ring[wrapped(i + 1)] != forbiddenShifts2[row, 2]
);
constraint forall(i in 1..days, row in 1..numberForbiddenShifts3)(
  ring[i] != forbiddenShifts3[row, 1] \/ ring[wrapped(i + 1)] != Off
  \/ ring[wrapped(i + 2)] != forbiddenShifts3[row, 2]
);
