% Chuffed's cost_regular crashes on ordinary input, so it is never called.
include "../std/fzn_cost_regular.mzn";
