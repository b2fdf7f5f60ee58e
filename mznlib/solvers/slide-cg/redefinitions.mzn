% Such constraints only help a search tree. Here they would tie together rows that are priced apart.
mzn_ignore_symmetry_breaking_constraints = true;
mzn_ignore_redundant_constraints = true;
