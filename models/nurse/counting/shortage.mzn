% Proves that there is no roster: gives the shifts points, so that the cover needs more than the nurses can earn.
% This is for a MIP solver.

include "paths.mzn";

array[1..days, Work] of var 0.0..100.0: points :: add_to_output;
% At least what any path to the node earns.
array[0..finish] of var 0.0..100.0 * days: earned;

constraint forall(s in Step)(
  earned[target[s]] >= earned[source[s]] + if shift[s] in Work then points[day[s], shift[s]] else 0 endif
);
constraint sum(d in 1..days, w in Work)(cover[d, w] * points[d, w]) >= nurses * earned[finish] + 1;

% Few points make a proof that a person can follow.
solve minimize sum(points);
