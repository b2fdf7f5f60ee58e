"""Finds MiniZinc, runs it on a user's files through the `minizinc` package, and reads what it says.

`api` is the front. `toolchain` finds the programs, `inputs` and `values` prepare the user's files and data,
and `libraries` adds ours. `run` takes a `job` through an `attempt`: an `instance` solved under `supervision`.
"""
