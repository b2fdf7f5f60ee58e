% Every rule of the cycle as one automaton, generated from circular rules.
%   pyslide generate models/rotating_workforce/rules.toml -o generated
%   pyslide solve models/rotating_workforce/rotating_workforce.mzn models/rotating_workforce/small.dzn -I generated
% The rules are part of an instance. For another one, solve.py does both steps and verifies the schedule.

include "rotation.mzn";
include "problem.mzn";

constraint rotation(ring);
