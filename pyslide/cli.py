"""The command line: picks a command, and turns errors into messages and exit statuses."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import NoReturn

from pyslide.errors import PyslideError
from slidegen.errors import GeneratorError

COMMANDS = {
    "setup": "get MiniZinc, Gecode, Chuffed and HiGHS if they are missing",
    "doctor": "show which MiniZinc is used, and try each solver",
    "path": "print the library's folder, for -I",
    "register": "add slide-gecode, slide-chuffed and slide-cg to your MiniZinc",
    "solve": "solve a MiniZinc or XCSP3 model with the library on the path",
    "generate": "write a stand-alone library for an arity, an expression or a rule file",
    "explain": "check a roster against a rule file, or show what the rules allow",
    "catalog": "search the constraints of the catalogue",
    "convert": "turn an XCSP3 instance into MiniZinc",
    "check": "test the library against brute force, or compare the solvers on your model",
    "bench": "run the benchmarks",
}


_DESCRIPTION = "Sliding and reifiable global constraints for MiniZinc."
_DEBUG_VARIABLE = "PYSLIDE_DEBUG"
# As a shell reports death by SIGINT and by SIGPIPE.
_INTERRUPTED = 130
_BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        _prepare_process()
    try:
        try:
            return _dispatch(list(sys.argv[1:] if argv is None else argv))
        finally:
            if sys.stdout is not None:
                sys.stdout.flush()
    except (PyslideError, GeneratorError) as error:
        return _fail(str(error))
    except KeyboardInterrupt:
        return _fail("interrupted", _INTERRUPTED)
    except BrokenPipeError:
        _discard_output()
        return _BROKEN_PIPE
    except OSError as error:
        _discard_output()
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except MemoryError:
        return _fail("out of memory")
    except Exception as error:
        if os.environ.get(_DEBUG_VARIABLE):
            raise
        return _fail(f"internal error: {error!r}; set {_DEBUG_VARIABLE}=1 to see where, and please report it")


def command_parser(name: str) -> argparse.ArgumentParser:
    """Imports that command alone, which keeps the start quick."""
    parser = argparse.ArgumentParser(prog=f"pyslide {name}", description=COMMANDS[name])
    module = import_module(f"pyslide.commands.{name}")
    module.add_arguments(parser)
    parser.set_defaults(run=module.run)
    return parser


def _dispatch(words: list[str]) -> int:
    if not words or words[0] not in COMMANDS:
        return _without_command(words)
    parser = command_parser(words[0])
    # Data files may come after options, as they may for `minizinc`.
    parse = parser.parse_intermixed_args if words[0] == "check" else parser.parse_args
    if own_way := getattr(import_module(f"pyslide.commands.{words[0]}"), "parse", None):
        parse = partial(own_way, parser)
    arguments = parse(words[1:])
    return int(arguments.run(arguments))


def _without_command(words: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="pyslide", description=_DESCRIPTION)
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    if not parser.parse_args(words).version:
        parser.print_help(sys.stderr)
        return 2
    from importlib.metadata import version

    print(f"pyslide {version('minizinc-slide')}")
    return 0


def _prepare_process() -> None:
    def leave(number: int, _frame: object) -> NoReturn:
        raise SystemExit(128 + number)

    # Leaving by an exception stops the solver and removes half-written files on the way out.
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number is not None and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, leave)
    # UTF-8 can print any letter, and its "surrogateescape" keeps the bytes of an odd file name.
    output = sys.stdout
    if isinstance(output, io.TextIOWrapper) and (output.errors == "strict" or output.encoding != "utf-8"):
        output.reconfigure(errors="backslashreplace")


def _discard_output() -> None:
    """Python flushes once more as it exits, and would complain of a closed pipe or a full disk."""
    if sys.__stdout__ is not None and sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())


def _fail(message: str, status: int = 2) -> int:
    print(f"pyslide: {message}", file=sys.stderr)
    return status
