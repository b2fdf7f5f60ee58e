"""Gets MiniZinc and its solvers, tries them, and registers our solver entries.

`provision` chooses between Debian's packages (`debian`, `apt`, `launchers`) and the makers' release
(`bundle`, `download`). Both go into the `cache` after a `trial`. `entries` is `pyslide register`.
"""
