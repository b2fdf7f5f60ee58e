"""`pyslide explain`."""

import argparse
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from pyslide import rules
from pyslide.errors import InputError
from pyslide.generation.errors import input_errors
from pyslide.generation.output_folder import write_generated
from pyslide.generation.tabulation import Tabulator
from slidegen.explain.completion import complete
from slidegen.explain.explanation import USUAL_LENGTH, explain
from slidegen.explain.picture import Picture
from slidegen.explain.verdict import judge
from slidegen.render import MARK_WORDS
from slidegen.rules import checks
from slidegen.rules.alphabet import FREE, as_value, split_values
from slidegen.rules.model import Rules, Value
from slidegen.rules.report import ignores_before
from slidegen.rules.rule_set import read_excerpt

_Answer = tuple[str, bool]
"""The text, and whether all is well."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # argparse would take the start of `--sequence -1,0` for an option.
    parser._negative_number_matcher = re.compile(r"-[0-9]")
    add = parser.add_argument
    add("rules", type=Path, metavar="RULES.toml", help="a rule file")
    add("-D", dest="defines", action="append", metavar="TEXT", help="a parameter's value, such as 'cap = 48'")
    add("--roster", type=Path, metavar="FILE.csv", help="name each violation in each row of this roster")
    add("--blank", metavar="VALUE", help="what an empty cell stands for")
    add("--previous", type=Path, metavar="FILE.csv", help="the roster that came before, matched by name")
    add("--sequence", nargs="+", metavar="VALUES", help="name the rules that it breaks, or fill in each ?")
    add("--before", nargs="+", metavar="VALUES", help="the values that came before, in place of the file's")
    add(
        "--length", type=int, metavar="N", help=f"count sequences this long (default: {USUAL_LENGTH} or more)"
    )
    add("--samples", type=int, default=3, metavar="N", help="how many to show (default: %(default)s)")
    add("--seed", type=int, default=0, metavar="N", help="picks the samples (default: %(default)s)")
    add("--only", nargs="+", type=int, metavar="RULE", help="look at the rules with these numbers alone")
    add("--svg", type=Path, metavar="FILE", help="draw the roster with its violations, or else the automaton")
    add("--dot", type=Path, metavar="FILE", help="write the automaton of the hard rules for Graphviz")
    add("--minizinc", metavar="PATH", help="the MiniZinc that evaluates expressions")


def run(arguments: argparse.Namespace) -> int:
    if arguments.svg and arguments.svg == arguments.dot:
        raise InputError("--svg and --dot name the same file")
    if arguments.previous and not arguments.roster:
        raise InputError("--previous needs --roster")
    parameters = _parameters(arguments.defines or ())
    loaded = rules.load(arguments.rules)
    pictures: dict[Path, str] = {}
    answers: list[_Answer] = []
    with input_errors(arguments.rules):
        before = _typed(arguments, "before", loaded)
        if not arguments.roster or arguments.sequence or arguments.dot or arguments.length is not None:
            answers += _on_the_rules(arguments, loaded, before, parameters, pictures)
    if arguments.roster:
        options = {key: getattr(arguments, key) for key in ("blank", "previous", "only", "minizinc")}
        found = rules.judge_roster(
            arguments.rules, arguments.roster, before=before, parameters=parameters, **options
        )
        answers.append((str(found), found.allowed))
        if arguments.svg:
            pictures[arguments.svg] = f"<!-- {MARK_WORDS} -->\n{found.draw(off=arguments.blank or 'Off')}"
    write_generated(pictures)
    print(*(text for text, _ in answers), *(f"wrote {path}" for path in pictures), sep="\n")
    return int(not all(is_well for _, is_well in answers))


def _on_the_rules(
    arguments: argparse.Namespace,
    loaded: Rules,
    before: Sequence[Value] | None,
    parameters: dict[str, int],
    pictures: dict[Path, str],
) -> Iterator[_Answer]:
    sequence = _typed(arguments, "sequence", loaded)
    rule_set = read_excerpt(loaded, Tabulator(arguments.minizinc), before, arguments.only, parameters)
    svg = None if arguments.roster else arguments.svg
    if svg or arguments.dot:
        picture = Picture(rule_set)
        pictures.update(
            {path: draw() for path, draw in ((svg, picture.svg), (arguments.dot, picture.dot)) if path}
        )
    if arguments.length is not None or (sequence is None and not arguments.roster):
        explanation = explain(rule_set, arguments.length, arguments.samples, arguments.seed)
        yield str(explanation), explanation.allowed > 0
        if sequence is None and (ignoring := rule_set.ignoring_before()):
            yield f"Note: {ignores_before(ignoring)}", True
    if sequence is not None and FREE in sequence and FREE not in rule_set.context.alphabet.names:
        completion = complete(rule_set, sequence)
        yield str(completion), completion.sequence is not None
    elif sequence is not None:
        verdict = judge(rule_set, sequence)
        yield str(verdict), verdict.allowed


def _typed(arguments: argparse.Namespace, key: str, loaded: Rules) -> list[Value] | None:
    if (words := getattr(arguments, key)) is None:
        return None
    with checks.place(f"--{key}"):
        return split_values(
            words, loaded.values, None if arguments.blank is None else as_value(arguments.blank)
        )


def _parameters(defines: Sequence[str]) -> dict[str, int]:
    parameters: dict[str, int] = {}
    for text in filter(str.strip, (piece for define in defines for piece in re.split("[;,]", define))):
        name, _, written = map(str.strip, text.partition("="))
        if not isinstance(value := as_value(written), int):
            raise InputError(f"-D takes a name and a whole number, such as 'cap = 48', not {text.strip()!r}")
        if parameters.setdefault(name, value) != value:
            raise InputError(f"-D gives {name} two values")
    return parameters
