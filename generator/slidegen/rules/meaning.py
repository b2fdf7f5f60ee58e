"""Internal. Checks a rule set, and gives each rule its meaning as a machine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from slidegen import names
from slidegen.errors import GeneratorError
from slidegen.rules import checks, diagram, holds, model, patterns
from slidegen.rules.alphabet import Alphabet, read_alphabet
from slidegen.rules.checks import TooLargeError
from slidegen.rules.counters import CounterMachine
from slidegen.rules.dfa import counted
from slidegen.rules.expressions import Expression, Tabulate, read_expression
from slidegen.rules.machine import Horizon, Machine
from slidegen.rules.regex import RegexMachine
from slidegen.rules.runs import LineRunMachine, RingRunMachine, TotalMachine
from slidegen.rules.windows import WindowMachine

MAX_RULES = 500
MAX_WIDTH = 1_000
MAX_WEIGHT = 1_000_000


@dataclass(frozen=True)
class SlidExpression:
    """A `holds` rule as it is posted when it has no automaton."""

    expression: Expression
    width: int
    step: int


@dataclass(frozen=True)
class Meaning:
    label: str
    summary: str
    weight: int | None
    machine: Machine | None
    """None for an expression that cannot be tabulated; `obstacle` says why."""
    slid: SlidExpression | None = None
    obstacle: str = ""
    number: int = 1
    forbidden: Sequence[patterns.Pattern] | None = None
    """The same rule on a long ring, if it comes to a few patterns."""

    def __str__(self) -> str:
        return f"{self.label} ({self.summary})"


@dataclass(frozen=True)
class RuleSet:
    name: str
    horizon: Horizon
    meanings: Sequence[Meaning]


def read_rules(rules: model.Rules, tabulate: Tabulate) -> RuleSet:
    names.check_predicate_name(checks.text(rules.name, "name"), ["_cost"])
    alphabet = read_alphabet(rules.values)
    with checks.place("before"):
        before = alphabet.word(rules.before, "it")
    circular = checks.flag(rules.circular, "circular")
    horizon = Horizon(alphabet, circular, before, checks.flag(rules.takes_before, "takes_before"))
    if circular and (before or horizon.takes_before):
        raise GeneratorError("nothing comes before a ring: use either circular or before")
    listed = checks.items(rules.rules, "rules")
    checks.integer(len(listed), "the number of rules", 0, MAX_RULES)
    meanings = []
    for number, rule in enumerate(listed, 1):
        label = model.label(number, getattr(rule, "name", None))
        with checks.place(label):
            meaning = _meaning(rule, label, horizon, tabulate)
        meanings.append(replace(meaning, number=number, summary=names.one_line(meaning.summary)))
    return RuleSet(rules.name, horizon, meanings)


def read_excerpt(
    rules: model.Rules, tabulate: Tabulate, before: Sequence[model.Value] | None, only: Sequence[int] | None
) -> RuleSet:
    """The rules to explain: those numbered in `only`, after values that are known."""
    checked = read_rules(rules if before is None else replace(rules, before=before), tabulate)
    numbers = [meaning.number for meaning in checked.meanings]
    for number in only or ():
        if number not in numbers:
            raise GeneratorError(f"there is no rule {number!r}; it has {counted(len(numbers), 'rule')}")
    chosen = [meaning for meaning in checked.meanings if only is None or meaning.number in only]
    return RuleSet(checked.name, replace(checked.horizon, takes_before=False), chosen)


def read_slid_expression(text: str, alphabet: Alphabet | None, width: int, step: int) -> SlidExpression:
    if alphabet is not None and "w" in alphabet.names:
        raise GeneratorError("a value is named 'w', which in an expression is the window; rename the value")
    expression = read_expression(text, alphabet)
    holds.check_indices(expression, width)
    return SlidExpression(expression, width, step)


def _meaning(rule: object, label: str, horizon: Horizon, tabulate: Tabulate) -> Meaning:
    if not isinstance(rule, model.Rule) or not isinstance(rule, tuple(model.KINDS.values())):
        raise GeneratorError(f"expected a rule, not {rule!r}")
    if rule.name is not None:
        checks.text(rule.name, "name")
    weight = None if rule.weight is None else checks.integer(rule.weight, "weight", 0, MAX_WEIGHT)
    blank = Meaning(label, "", weight, None)
    if isinstance(rule, model.Holds):
        return _holds(rule, blank, horizon, tabulate)
    if isinstance(rule, model.Allow | model.Forbid):
        return _rows(rule, blank, horizon)
    if isinstance(rule, model.Run):
        return _run(rule, blank, horizon)
    machine: Machine
    if isinstance(rule, model.Count):
        summary, machine = _count(rule, horizon)
    elif isinstance(rule, model.Regex):
        text = checks.text(rule.regex, "regex")
        with checks.place("regex"):
            summary, machine = f"matches {text}", RegexMachine(text, horizon.alphabet)
    else:
        assert isinstance(rule, model.Automaton)
        summary = "automaton" + (" with counters" if rule.counters else "")
        machine = CounterMachine(rule, horizon.alphabet, tabulate)
    return replace(blank, summary=summary, machine=machine)


def _shape(rule: model.WindowRule, implied: int | None = None) -> tuple[int, int, str]:
    """The width and step, and words for them."""
    if rule.window is None and implied is None:
        raise GeneratorError("window is missing")
    width = checks.integer(implied if rule.window is None else rule.window, "window", 1, MAX_WIDTH)
    if implied not in (None, width):
        raise GeneratorError(f"window is {width}, but its rows have {implied} values")
    step = checks.integer(rule.step, "step", 1, MAX_WIDTH)
    if step == width > 1:
        return width, step, f"each block of {width}"
    return width, step, f"each window of {width}" + (f", step {step}" if step > 1 else "")


def _holds(rule: model.Holds, blank: Meaning, horizon: Horizon, tabulate: Tabulate) -> Meaning:
    width, step, where = _shape(rule)
    alphabet = horizon.alphabet
    if callable(rule.holds):
        test = diagram.of_truth(alphabet, holds.tabulate_function(rule.holds, alphabet, width))
        machine = WindowMachine(test, step, horizon.circular)
        return replace(blank, summary=f"a Python function holds in {where}", machine=machine)
    text = checks.text(rule.holds, "holds")
    with checks.place("holds"):
        slid = read_slid_expression(text, alphabet, width, step)
        meaning = replace(blank, summary=f"{text} in {where}", slid=slid)
        try:
            test = diagram.of_truth(
                alphabet, holds.tabulate_expression(tabulate, slid.expression, alphabet, width)
            )
        except TooLargeError as error:
            return replace(meaning, obstacle=str(error))
    return replace(meaning, machine=WindowMachine(test, step, horizon.circular))


def _rows(rule: model.Allow | model.Forbid, blank: Meaning, horizon: Horizon) -> Meaning:
    alphabet = horizon.alphabet
    if isinstance(rule, model.Allow):
        key, listed = "allow", checks.items(rule.allow, "allow")
    else:
        key, listed = "forbid", checks.items(rule.forbid, "forbid")
        listed = listed if any(map(checks.is_list, listed)) else [listed]
    rows = [alphabet.word(row, f"each row of {key}") for row in listed]
    for number, row in enumerate(rows, 1):
        if not row:
            raise GeneratorError(f"{key} must list at least one value")
        if len(row) != len(rows[0]):
            raise GeneratorError(f"row {number} of {key} has {len(row)} values, but row 1 has {len(rows[0])}")
    width, step, where = _shape(rule, len(rows[0]) if rows else None)
    what = " ".join(alphabet.spell(rows[0])) if len(rows) == 1 else f"one of {len(rows)} rows"
    test = diagram.of_rows(alphabet, width, rows, allowed=key == "allow")
    return replace(
        blank,
        summary=f"{where} is {'not ' * (key == 'forbid')}{what}",
        machine=WindowMachine(test, step, horizon.circular),
        forbidden=patterns.of_rows(rows) if key == "forbid" and step == 1 else None,
    )


def _count(rule: model.Count, horizon: Horizon) -> tuple[str, Machine]:
    members = horizon.alphabet.subset(rule.count, "count")
    low, high = checks.bounds(rule.min, rule.max)
    what = f"{_between(low, high)} of {_listing(members, horizon)}"
    if rule.window is None:
        if rule.step != 1:
            raise GeneratorError("step needs a window")
        return f"{what} in all", TotalMachine(members, low, high)
    width, step, where = _shape(rule)
    test = diagram.of_count(horizon.alphabet, width, members, low, high)
    return f"{what} in {where}", WindowMachine(test, step, horizon.circular)


def _run(rule: model.Run, blank: Meaning, horizon: Horizon) -> Meaning:
    members = horizon.alphabet.subset(rule.run, "run")
    low, high = checks.bounds(rule.min, rule.max)
    open_ends = checks.one_of(rule.ends, "ends", ["closed", "open"]) == "open"
    summary = f"runs of {_listing(members, horizon)} last {_between(low, high)}"
    if horizon.circular:
        ring = RingRunMachine(members, low, high, horizon)
        return replace(blank, summary=summary, machine=ring, forbidden=patterns.of_run(members, low, high))
    line = LineRunMachine(members, low, high, horizon, open_ends)
    return replace(blank, summary=summary + ", open ends" * open_ends, machine=line)


def _between(low: int, high: int | None) -> str:
    if high is None:
        return f"at least {low}"
    return f"exactly {low}" if low == high else f"{low} to {high}" if low else f"at most {high}"


def _listing(members: frozenset[int], horizon: Horizon) -> str:
    words = horizon.alphabet.spell(sorted(members))
    return "{" + ", ".join(words[:10] + ["..."] * (len(words) > 10)) + "}"
