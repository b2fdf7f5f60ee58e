"""The solver `slide-cg`, which prices whole rows by column generation. It has no public Python interface.

A model passes through the subpackages in this order:

- `flatzinc` reads what MiniZinc compiled, and checks and prints solutions.
- `model` restates it in four kinds of constraint, and simplifies it.
- `rows` finds the rows, and builds a graph for each, whose paths are its possible schedules.
- `master` states all that joins the rows as linear constraints.
- `search` finds solutions and bounds.
"""
