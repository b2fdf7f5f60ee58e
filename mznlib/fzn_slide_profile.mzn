% Names the solver's profile, or none, and then it is detected. Each folder of solvers/ hides this file with its own.
% Generated folders of every release include it by this name, so what it declares must never change.

opt string: slide_profile;

function string: fzn_slide_profile() = "";
