"""Gets MiniZinc and its solvers, tries them, and registers our solver entries."""
