% A reified slide. It finds that a row cannot be comfortable before any single window fails.
%   pyslide solve models/soft_roster/soft_roster.mzn models/soft_roster/small.dzn

include "slide/windows.mzn";
include "problem.mzn";

constraint forall(p in 1..people)(comfortable[p] <-> slide(roster[p, ..], gentle_days));
