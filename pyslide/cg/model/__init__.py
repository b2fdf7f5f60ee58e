"""The model as integer variables and four kinds of constraint, and the passes that simplify it."""
