"""Internal. `pyslide generate`."""

import argparse
import re
import sys
from pathlib import Path

from pyslide import rules
from pyslide.errors import InputError
from pyslide.generation.library import write_stand_alone
from pyslide.generation.tabulation import Tabulator
from slidegen.rules import checks, libraries
from slidegen.rules.compiler import DEFAULT_BUDGET, ENCODINGS, Options
from slidegen.rules.libraries import Library
from slidegen.rules.model import Value

_EXPRESSION_OPTIONS = ("name", "holds", "values", "step", "circular")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # argparse would take the start of `--values -1..1` or `--holds -w[1]<w[2]` for an option.
    parser._negative_number_matcher = re.compile(r"-[0-9(]|-w\[")
    parser.add_argument("rules", nargs="?", type=Path, metavar="RULES.toml", help="a rule file")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="DIR", help="the folder to write")
    parser.add_argument("--arity", nargs="+", type=int, metavar="K", help="the width of a window")
    one = parser.add_argument_group("one expression, slid along x")
    one.add_argument("--name", metavar="N", help="write N(x) and N_count(x)")
    one.add_argument("--holds", metavar="EXPR", help="MiniZinc over w[1..K]")
    one.add_argument("--values", metavar="V", help="a range or a comma-separated list (default: x's domains)")
    one.add_argument("--step", type=int, metavar="J", help="the distance between windows (default: 1)")
    one.add_argument("--circular", action="store_true", default=None, help="x is cyclic")
    parser.add_argument(
        "--encoding", choices=ENCODINGS, default="auto", help="auto picks by the cost on each solver"
    )
    parser.add_argument(
        "--budget",
        type=int,
        default=DEFAULT_BUDGET,
        metavar="N",
        help="the most transitions of a fused automaton (default: %(default)s)",
    )
    parser.add_argument("--minizinc", metavar="PATH", help="the MiniZinc that evaluates expressions")


def run(arguments: argparse.Namespace) -> int:
    if arguments.rules is None:
        generated = write_stand_alone(_without_rule_file(arguments), arguments.output)
    else:
        if extra := _given(arguments, "arity", *_EXPRESSION_OPTIONS):
            raise InputError(f"--{extra[0]} does not go with a rule file")
        options = {key: getattr(arguments, key) for key in ("encoding", "budget", "minizinc")}
        generated = rules.generate(arguments.rules, arguments.output, **options)
    if generated.report:
        print(generated.report)
    for warning in generated.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    for path in generated.files:
        print(f"wrote {path}")
    return 0


def _given(arguments: argparse.Namespace, *keys: str) -> list[str]:
    return [key for key in keys if getattr(arguments, key) is not None]


def _without_rule_file(arguments: argparse.Namespace) -> Library:
    given = _given(arguments, *_EXPRESSION_OPTIONS)
    if not given and arguments.arity is None:
        raise InputError("give a rule file, or --arity, or --name with --arity and --holds")
    if not given:
        return libraries.for_arities(arguments.arity)
    for key in ("name", "arity", "holds"):
        if getattr(arguments, key) is None:
            raise InputError(f"--{given[0]} needs --{key}")
    if len(arguments.arity) > 1:
        raise InputError("--holds takes one --arity")
    return libraries.for_expression(
        arguments.name,
        arguments.arity[0],
        arguments.holds,
        None if arguments.values is None else _values(arguments.values),
        step=1 if arguments.step is None else arguments.step,
        circular=bool(arguments.circular),
        tabulate=Tabulator(arguments.minizinc),
        options=Options(arguments.encoding, arguments.budget),
    )


def _values(text: str) -> list[Value] | str:
    if checks.is_range(text):
        return text
    if ".." in text:
        raise InputError(f"--values must be one range such as 0..3, or a comma-separated list, not {text!r}")
    truth = {"false": 0, "true": 1}
    words = [word.strip() for word in text.strip().strip("{}").split(",")]
    return [int(word) if re.fullmatch(r"[-+]?[0-9]{1,18}", word) else truth.get(word, word) for word in words]
