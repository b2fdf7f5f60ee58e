"""Internal. The command line: picks a command, and turns errors into messages and exit statuses."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from pyslide.errors import PyslideError
from slidegen.errors import GeneratorError

COMMANDS = {
    "setup": "get MiniZinc, Gecode and Chuffed if they are missing",
    "doctor": "show which MiniZinc and solvers will be used, and try each",
    "path": "print the library's folder, for -I",
    "register": "add slide-gecode and slide-chuffed to your MiniZinc",
    "solve": "solve a MiniZinc or XCSP3 model with the library on the path",
    "generate": "write a stand-alone library for an arity, an expression or a rule file",
    "explain": "show what a rule file allows, and why a sequence breaks it",
    "catalog": "search the constraints of the catalogue",
    "convert": "turn an XCSP3 instance into MiniZinc",
    "check": "run differential tests across solvers and encodings",
    "bench": "run the benchmarks",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="pyslide", description="Sliding constraints for MiniZinc.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        # Only the chosen command is imported, which keeps the start quick.
        if words[:1] == [name]:
            module = import_module(f"pyslide.commands.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    try:
        return int(arguments.run(arguments))
    except (PyslideError, GeneratorError) as error:
        print(f"pyslide: {error}", file=sys.stderr)
        return 2
