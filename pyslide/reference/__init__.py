"""Plain checkers, the oracles of every test. They import only the standard library."""
