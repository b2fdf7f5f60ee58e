% Reached only by a solver entry that was registered before there were profiles, and so has no link to this name.

include "../../fzn_slide_profile.mzn";
