% The contracts from rules.toml, which lists the three shifts of small.txt.
%   pyslide generate models/shift_scheduling/rules.toml -o generated
%   pyslide solve models/shift_scheduling/variants/by_rules.mzn models/shift_scheduling/small.dzn -I generated --solver slide-cg

include "contract.mzn";
include "../problem.mzn";

constraint assert(
  minutes = [480, 480, 600, 0] /\ cannot_follow = [{}, {1}, {1, 2}], "the data has other shifts than rules.toml"
);

constraint forall(p in Person)(
  contract(
    roster[p, ..], least_minutes[p], most_minutes[p], shortest_work[p], longest_work[p], shortest_rest[p],
    most_weekends[p], most_shifts[p, 1], most_shifts[p, 2], most_shifts[p, 3]
  )
);
