"""`pyslide check MODEL`, which has no oracle and so compares runs with each other."""
