% The whole contract is in rules.toml.
%   pyslide generate models/contract_ward/rules.toml -o generated
%   pyslide solve models/contract_ward/contract_ward.mzn models/contract_ward/small.dzn -I generated --solver slide-cg

include "contract.mzn";
include "problem.mzn";

constraint :: "contract" forall(n in Nurse)(contract(roster[n, ..], before(n), most_hours[n]));

cost = sum(n in Nurse)(contract_cost(roster[n, ..], before(n), most_hours[n]));
