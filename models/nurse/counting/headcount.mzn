% Nurses are interchangeable, so it is enough to know how many take each step. This is for a MIP solver.

include "paths.mzn";

array[Step] of var 0..nurses: taken :: add_to_output;

constraint sum(s in steps_on[1])(taken[s]) = nurses;
constraint forall(d in 1..days - 1, node in {target[s] | s in steps_on[d]})(
  sum(s in steps_on[d] where target[s] = node)(taken[s]) = sum(s in steps_on[d + 1] where source[s] = node)(taken[s])
);
constraint forall(d in 1..days, w in Work)(sum(s in steps_on[d] where shift[s] = w)(taken[s]) >= cover[d, w]);
