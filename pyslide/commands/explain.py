"""Internal. `pyslide explain`."""

import argparse
import re
from pathlib import Path

from pyslide import rules
from pyslide.errors import InputError
from pyslide.generation.errors import input_errors
from pyslide.generation.output_folder import write_generated
from pyslide.generation.tabulation import Tabulator
from slidegen.rules.alphabet import split_values
from slidegen.rules.explanation import USUAL_LENGTH, explain
from slidegen.rules.meaning import read_excerpt
from slidegen.rules.picture import Picture
from slidegen.rules.verdict import judge


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # argparse would take the start of `--sequence -1,0` for an option.
    parser._negative_number_matcher = re.compile(r"-[0-9]")
    add = parser.add_argument
    add("rules", type=Path, metavar="RULES.toml", help="a rule file")
    add(
        "--length", type=int, metavar="N", help=f"count sequences this long (default: {USUAL_LENGTH} or more)"
    )
    add("--samples", type=int, default=3, metavar="N", help="how many to show (default: %(default)s)")
    add("--seed", type=int, default=0, metavar="N", help="picks the samples (default: %(default)s)")
    add("--sequence", nargs="+", metavar="VALUES", help="name the rules that this sequence breaks")
    add("--before", nargs="+", metavar="VALUES", help="the values that came before, in place of the file's")
    add("--only", nargs="+", type=int, metavar="RULE", help="look at the rules with these numbers alone")
    add("--svg", type=Path, metavar="FILE", help="draw the automaton of the hard rules")
    add("--dot", type=Path, metavar="FILE", help="write it for Graphviz")
    add("--minizinc", metavar="PATH", help="the MiniZinc that evaluates expressions")


def run(arguments: argparse.Namespace) -> int:
    if arguments.svg and arguments.svg == arguments.dot:
        raise InputError("--svg and --dot name the same file")
    loaded, tabulate = rules.load(arguments.rules), Tabulator(arguments.minizinc)
    answers, pictures, at_fault = [], {}, False
    with input_errors(arguments.rules):
        before, sequence = (
            None if words is None else split_values(words, loaded.values)
            for words in (arguments.before, arguments.sequence)
        )
        rule_set = read_excerpt(loaded, tabulate, before, arguments.only)
        if arguments.svg or arguments.dot:
            picture = Picture(rule_set)
            wanted = ((arguments.svg, picture.svg), (arguments.dot, picture.dot))
            pictures = {path: draw() for path, draw in wanted if path}
        if sequence is None or arguments.length is not None:
            explanation = explain(rule_set, arguments.length, arguments.samples, arguments.seed)
            answers.append(str(explanation))
            at_fault = not explanation.allowed
        if sequence is not None:
            verdict = judge(rule_set, sequence, tabulate)
            answers.append(str(verdict))
            at_fault = at_fault or not verdict.allowed
    write_generated(pictures)
    print(*answers, *(f"wrote {path}" for path in pictures), sep="\n")
    return int(at_fault)
