"""The three things that `pyslide generate` writes: arities, one expression, a rule set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from slidegen import names
from slidegen.automata.machine import Horizon
from slidegen.render import render_file
from slidegen.rules import checks, report, truth_tables
from slidegen.rules.alphabet import read_alphabet
from slidegen.rules.checked import Heading
from slidegen.rules.compiler import Options, Side, compile_side
from slidegen.rules.context import Context
from slidegen.rules.emit import FORMAT, Writer
from slidegen.rules.expressions import Expression, Scope, Tabulate
from slidegen.rules.kinds.holds import ExpressionHolds, read_window_expression
from slidegen.rules.model import Rules, Value
from slidegen.rules.rule_set import RuleSet, read_rules
from slidegen.rules.windows import MAX_WIDTH, Windows

COMPILE_TIME_WINDOWS = 20_000


@dataclass(frozen=True)
class Library:
    files: Mapping[str, str]
    """Written against `mznlib`."""
    report: Sequence[str] = ()
    warnings: Sequence[str] = ()


def for_arities(arities: Sequence[int]) -> Library:
    files = {}
    for arity in arities:
        checks.integer(arity, "the arity", 1, MAX_WIDTH)
        files[f"slide_{arity}.mzn"] = render_file("rules/arity.mzn.j2", k=arity, format=FORMAT)
    return Library(files)


def for_rules(rules: Rules, tabulate: Tabulate, options: Options) -> Library:
    checked = read_rules(rules, tabulate)
    library = for_rule_set(checked, options)
    notes = [report.ignores_before(ignoring)] if (ignoring := checked.ignoring_before()) else []
    return Library(library.files, [*notes, *library.report], [*report.doubts(checked), *library.warnings])


def for_rule_set(rules: RuleSet, options: Options) -> Library:
    hard = compile_side(rules.hard, options, listed_only=True)
    soft = compile_side(rules.soft, options, listed_only=False)
    writer = Writer(rules.name, rules.context, listed_only=True)
    constraints, costs = writer.constraints(hard), writer.costs(soft)
    files = writer.file(
        "rules/rules.mzn.j2",
        rules=rules,
        constraints=constraints,
        costs=costs,
        strength=report.strength(hard),
    )
    return Library(
        files,
        [
            *report.report(hard, "hard automaton"),
            *report.report(soft, "cost automaton"),
            _encoding(hard, options),
        ],
        [*report.warnings(hard, options, "hard"), *report.warnings(soft, options, "soft")],
    )


def for_expression(
    name: str,
    arity: int,
    text: str,
    values: Sequence[Value] | str | None,
    *,
    step: int,
    circular: bool,
    tabulate: Tabulate,
    options: Options,
) -> Library:
    names.check_predicate_name(name, ["_count"])
    windows = Windows(
        checks.integer(arity, "the arity", 1, MAX_WIDTH), checks.integer(step, "the step", 1, MAX_WIDTH)
    )
    alphabet = None if values is None else read_alphabet(values, limit=None)
    with checks.place("--holds"):
        expression = read_window_expression(text, Scope(alphabet), arity)
        if alphabet is None:
            return _tabulated_later(name, expression, windows, circular, tabulate)
        context = Context(alphabet, Horizon(len(alphabet), circular), Scope(alphabet), tabulate, 0, {})
        rule = ExpressionHolds(Heading(1, name, None, context), windows, expression)
    # One expression is promised to be domain consistent whenever it can be tabulated.
    rule.has_plain_call = False
    hard = compile_side([rule], options, listed_only=False)
    # To count the windows that hold is to charge 1 for each violation of the opposite rule.
    tally = compile_side([rule.negated(Heading(1, f"{name}_count", 1, context))], options, listed_only=False)
    writer = Writer(name, context, listed_only=False)
    constraints, counts = writer.constraints(hard), writer.costs(tally, "counted")
    files = writer.file(
        "rules/expression.mzn.j2",
        expression=expression,
        windows=windows,
        constraints=constraints,
        counts=counts,
        strength=report.strength(hard),
    )
    warnings = [f"{rule} forbids {effect}"] if (effect := rule.forbids()) else []
    warnings += report.warnings(hard, options, "hard")
    if not hard.plan.direct:
        warnings += report.warnings(tally, options, "soft")
    return Library(files, [*report.report(hard, "automaton"), _encoding(hard, options)], warnings)


def _tabulated_later(
    name: str, expression: Expression, windows: Windows, circular: bool, tabulate: Tabulate
) -> Library:
    truth_tables.check_on_variables(tabulate, expression, None)
    expression = truth_tables.check_on_fixed_entries(tabulate, expression, None)
    most_values = 1
    while (most_values + 1) ** windows.width <= COMPILE_TIME_WINDOWS:
        most_values += 1
    text = render_file(
        "rules/open_expression.mzn.j2",
        format=FORMAT,
        name=name,
        prefix=f"slide_{name}__",
        expression=expression,
        windows=windows,
        circular=circular,
        most_values=most_values,
    )
    if expression.needs_solver:
        warning = (
            f"{name} calls a global, so without --values it is slid as the expression, which prunes less"
        )
        return Library({f"{name}.mzn": text}, warnings=[warning])
    note = (
        f"{name} is tabulated when a model is compiled, if the domains of x hold "
        f"at most {most_values:,} values; past that it is slid as the expression, with a warning"
    )
    return Library({f"{name}.mzn": text}, [note])


def _encoding(hard: Side, options: Options) -> str:
    return f"encoding: {options.encoding}; strength: {report.strength(hard)}"
