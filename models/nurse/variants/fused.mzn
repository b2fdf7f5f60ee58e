% Every rule of a row as one automaton, the weekly limits included.
%   pyslide generate models/nurse/rules.toml -o generated
%   pyslide solve models/nurse/variants/fused.mzn models/nurse/small.dzn -I generated

include "nurse_rules.mzn";
include "../problem.mzn";

constraint forall(n in 1..nurses)(nurse_rules(roster[n, ..]));
