"""Rules from Python: build or load them, generate their library, and explain them.

Each function takes a `Rules`, or the path of a rule file, and raises `pyslide.InputError` on a mistake.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from pyslide import files
from pyslide.generation.errors import input_errors
from pyslide.generation.library import Generated, write_stand_alone
from pyslide.generation.tabulation import Tabulator
from slidegen.rules import checks, explanation, libraries, verdict
from slidegen.rules.compiler import DEFAULT_BUDGET, Options
from slidegen.rules.explanation import Explanation, Redundancy
from slidegen.rules.meaning import read_excerpt
from slidegen.rules.model import (
    Allow,
    Automaton,
    Count,
    Forbid,
    Holds,
    Regex,
    Rule,
    Rules,
    Run,
    Transition,
    Value,
)
from slidegen.rules.picture import Picture
from slidegen.rules.rule_file import parse_rules
from slidegen.rules.verdict import Breach, Verdict

__all__ = [
    "Allow",
    "Automaton",
    "Breach",
    "Count",
    "Explanation",
    "Forbid",
    "Generated",
    "Holds",
    "Redundancy",
    "Regex",
    "Rule",
    "Rules",
    "Run",
    "Transition",
    "Verdict",
    "draw",
    "explain",
    "generate",
    "judge",
    "load",
]

_MAX_FILE_BYTES = 2_000_000


def load(path: str | Path) -> Rules:
    """Reads a rule file. Its keys are checked now, and their values when the rules are used."""
    with input_errors(path):
        return parse_rules(files.read_text(Path(path), _MAX_FILE_BYTES))


def generate(
    rules: Rules | str | Path,
    folder: str | Path,
    *,
    encoding: str = "auto",
    budget: int = DEFAULT_BUDGET,
    minizinc: str | Path | None = None,
) -> Generated:
    """Writes `folder/NAME.mzn`, with `NAME(x)` and `NAME_cost(x)`, and what it needs to stand alone."""
    with input_errors():
        options = Options(encoding, budget)
    with input_errors(rules):
        library = libraries.for_rules(_loaded(rules), Tabulator(minizinc), options)
    return write_stand_alone(library, Path(folder))


def explain(
    rules: Rules | str | Path,
    length: int | None = None,
    *,
    samples: int = 3,
    seed: int = 0,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    minizinc: str | Path | None = None,
) -> Explanation:
    """Counts and samples the allowed sequences of a length, and finds conflicts and redundant rules."""
    with input_errors(rules):
        rule_set = read_excerpt(_loaded(rules), Tabulator(minizinc), before, only)
        return explanation.explain(rule_set, length, samples, seed)


def judge(
    rules: Rules | str | Path,
    sequence: Sequence[Value],
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    minizinc: str | Path | None = None,
) -> Verdict:
    """Names each rule that the sequence breaks, and where."""
    tabulate = Tabulator(minizinc)
    with input_errors(rules):
        return verdict.judge(read_excerpt(_loaded(rules), tabulate, before, only), sequence, tabulate)


def draw(
    rules: Rules | str | Path,
    form: Literal["svg", "dot"] = "svg",
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    minizinc: str | Path | None = None,
) -> str:
    """The text of a picture of the hard rules' automaton."""
    with input_errors(rules):
        checks.one_of(form, "form", ["svg", "dot"])
        picture = Picture(read_excerpt(_loaded(rules), Tabulator(minizinc), before, only))
        return picture.svg() if form == "svg" else picture.dot()


def _loaded(rules: Rules | str | Path) -> Rules:
    return rules if isinstance(rules, Rules) else load(rules)
