% Tells the slide library which solver it is compiling for.

opt string: slide_profile;

function string: fzn_slide_profile() = "slide-cg";
