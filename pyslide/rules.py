"""Rules from Python: build or load them, generate their library, and explain them.

Each function takes a `Rules`, or the path of a rule file, and raises `pyslide.InputError` on a mistake.
"""

from pathlib import Path

from pyslide import files, generation
from pyslide.generation import Generated
from pyslide.tabulation import Tabulator
from slidegen.rules import libraries
from slidegen.rules.compiler import DEFAULT_BUDGET, Options
from slidegen.rules.model import Allow, Automaton, Count, Forbid, Holds, Regex, Rule, Rules, Run, Transition
from slidegen.rules.rule_file import parse_rules

__all__ = [
    "Allow",
    "Automaton",
    "Count",
    "Forbid",
    "Generated",
    "Holds",
    "Regex",
    "Rule",
    "Rules",
    "Run",
    "Transition",
    "generate",
    "load",
]

_MAX_FILE_BYTES = 2_000_000


def load(path: str | Path) -> Rules:
    """Reads a rule file. Its keys are checked now, and their values when the rules are used."""
    with generation.input_errors(path):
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
    with generation.input_errors():
        options = Options(encoding, budget)
    with generation.input_errors(rules):
        library = libraries.for_rules(_loaded(rules), Tabulator(minizinc), options)
    return generation.write(library, Path(folder))


def _loaded(rules: Rules | str | Path) -> Rules:
    return rules if isinstance(rules, Rules) else load(rules)
