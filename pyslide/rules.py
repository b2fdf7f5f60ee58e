"""Rules from Python: build or load them, generate their library, and explain them.

Each function takes a `Rules`, or the path of a rule file, and raises `pyslide.InputError` on a mistake.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pyslide.formats.roster import Roster, read_roster
from pyslide.generation import rosters
from pyslide.generation.errors import input_errors
from pyslide.generation.library import Generated, write_stand_alone
from pyslide.generation.rosters import RosterVerdict
from pyslide.generation.rule_files import load_rules
from pyslide.generation.tabulation import Tabulator
from slidegen.automata.dfa import DEAD
from slidegen.explain import completion, explanation, verdict
from slidegen.explain.completion import Completion
from slidegen.explain.explanation import Explanation, Redundancy
from slidegen.explain.languages import Languages
from slidegen.explain.picture import Picture
from slidegen.explain.verdict import Breach, Verdict, Violation
from slidegen.rules import checks, libraries
from slidegen.rules.alphabet import read_alphabet
from slidegen.rules.compiler import DEFAULT_BUDGET, Options
from slidegen.rules.kinds.blocks import Blocks
from slidegen.rules.kinds.count import Count
from slidegen.rules.kinds.holds import Holds
from slidegen.rules.kinds.regex import Regex
from slidegen.rules.kinds.rest import Rest
from slidegen.rules.kinds.rows import Allow, Forbid
from slidegen.rules.kinds.run import Run
from slidegen.rules.kinds.sums import Sum
from slidegen.rules.kinds.transitions import Automaton, Transition
from slidegen.rules.kinds.weekends import Weekends
from slidegen.rules.model import Rule, Rules, Value
from slidegen.rules.rule_set import read_excerpt

__all__ = [
    "Allow",
    "Automaton",
    "Blocks",
    "Breach",
    "Completion",
    "Count",
    "Explanation",
    "Forbid",
    "Generated",
    "Holds",
    "MinimalAutomaton",
    "Redundancy",
    "Regex",
    "Rest",
    "RosterVerdict",
    "Rule",
    "Rules",
    "Run",
    "Sum",
    "Transition",
    "Verdict",
    "Violation",
    "Weekends",
    "automaton",
    "complete",
    "draw",
    "explain",
    "generate",
    "judge",
    "judge_roster",
    "load",
]


@dataclass(frozen=True)
class MinimalAutomaton:
    """Accepts the sequences that keep the hard rules. States are numbered from 0, which is the start."""

    states: int
    transitions: Sequence[tuple[int, Value, int]]
    """Each is a source, a value and a target."""
    accepting: frozenset[int]


def load(path: str | Path) -> Rules:
    """Reads a rule file. Its keys are checked now, and their values when the rules are used."""
    return load_rules(Path(path))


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
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> Explanation:
    """Counts and samples the allowed sequences of a length, and finds conflicts and redundant rules."""
    with input_errors(rules):
        rule_set = read_excerpt(_loaded(rules), Tabulator(minizinc), before, only, parameters)
        return explanation.explain(rule_set, length, samples, seed)


def judge(
    rules: Rules | str | Path,
    sequence: Sequence[Value],
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> Verdict:
    """Names each rule that the sequence breaks, and where."""
    with input_errors(rules):
        return verdict.judge(
            read_excerpt(_loaded(rules), Tabulator(minizinc), before, only, parameters), sequence
        )


def judge_roster(
    rules: Rules | str | Path,
    roster: Roster | Sequence[Sequence[Value]] | str | Path,
    *,
    blank: Value | None = None,
    before: Sequence[Value] | None = None,
    previous: Roster | Sequence[Sequence[Value]] | str | Path | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> RosterVerdict:
    """Judges each row of a roster, which is a CSV file or a list of rows.

    Args:
        blank: what an empty cell of a file stands for.
        previous: the roster that came before. Its row of the same name is each row's `before`.
        parameters: a column of the file that is headed by a parameter's name overrides these.
    """
    with input_errors(rules):
        loaded = _loaded(rules)

        def read(source: Roster | Sequence[Sequence[Value]] | str | Path) -> Roster:
            if isinstance(source, Roster):
                return source
            if isinstance(source, str | Path):
                columns = [str(name) for name in checks.items(loaded.parameters, "parameters")]
                return read_roster(source, read_alphabet(loaded.values).values, blank=blank, columns=columns)
            rows = checks.items(source, "the roster")
            return Roster(rows, [f"row {number}" for number in range(1, len(rows) + 1)])

        return rosters.judge_roster(
            loaded,
            read(roster),
            Tabulator(minizinc),
            before=before,
            previous=None if previous is None else read(previous),
            only=only,
            parameters=parameters or {},
        )


def complete(
    rules: Rules | str | Path,
    sequence: Sequence[Value | None],
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> Completion:
    """Fills in each entry that is "?" or None, or finds a smallest set of rules and entries that conflict."""
    with input_errors(rules):
        rule_set = read_excerpt(_loaded(rules), Tabulator(minizinc), before, only, parameters)
        return completion.complete(rule_set, sequence)


def automaton(
    rules: Rules | str | Path,
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> MinimalAutomaton:
    """The automaton of the hard rules, as data."""
    with input_errors(rules):
        rule_set = read_excerpt(_loaded(rules), Tabulator(minizinc), before, only, parameters)
        dfa = Languages(rule_set).of_every_rule()
    transitions = [
        (state, value, target)
        for state in range(dfa.size.states)
        for symbol, value in enumerate(rule_set.context.alphabet.values)
        if (target := dfa.target(state, symbol)) != DEAD
    ]
    accepting = frozenset(state for state, accepts in enumerate(dfa.accepting) if accepts)
    return MinimalAutomaton(dfa.size.states, transitions, accepting)


def draw(
    rules: Rules | str | Path,
    form: Literal["svg", "dot"] = "svg",
    *,
    before: Sequence[Value] | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
    minizinc: str | Path | None = None,
) -> str:
    """The text of a picture of the hard rules' automaton."""
    with input_errors(rules):
        checks.one_of(form, "form", ["svg", "dot"])
        picture = Picture(read_excerpt(_loaded(rules), Tabulator(minizinc), before, only, parameters))
        return picture.svg() if form == "svg" else picture.dot()


def _loaded(rules: Rules | str | Path) -> Rules:
    return rules if isinstance(rules, Rules) else load(rules)
