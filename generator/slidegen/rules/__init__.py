"""The rule compiler, which users reach through `pyslide.rules`.

`rule_file` reads a file into the classes of `model` and `kinds`. `rule_set` checks those into typed rules
(`checked`), each of which has an automaton, a direct encoding, or both. `compiler` picks among them for each
sort of solver, and `emit` hands that plan to the templates.
"""
