% Each option as one constraint that knows both its windows and its total.
%   pyslide solve models/car_sequencing/car_sequencing.mzn models/car_sequencing/small.dzn

include "slide.mzn";
include "problem.mzn";

constraint forall(o in 1..options)(slide_among(0, most[o], block[o], rank, needing[o], total[o]));
