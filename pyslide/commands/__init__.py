"""One module for each command, with `add_arguments(parser)` and `run(arguments)`. They parse and print.

A command that reads its words in its own way also has `parse(parser, words)`.
"""
