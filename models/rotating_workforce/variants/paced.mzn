% Adds an implied constraint for instances whose runs only just fit: the runs of work and of rest, together with the
% number of days off in the whole ring. solve.py generates `pace` for the instance.

include "pace.mzn";
include "../rotating_workforce.mzn";

constraint if starts_with_work then pace([shift = Off | shift in ring]) else true endif;
