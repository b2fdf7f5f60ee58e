% This solver's profile: see slide/support/profile.mzn.

opt string: slide_profile;

function string: fzn_slide_profile() = "cp";
