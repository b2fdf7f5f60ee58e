"""Internal. The three things that `pyslide generate` writes: arities, one expression, a rule set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from slidegen import names
from slidegen.render import render_file
from slidegen.rules import checks, diagram, holds, report
from slidegen.rules.alphabet import MAX_VALUES, read_alphabet
from slidegen.rules.compiler import Options, Side, compile_rules, compile_side
from slidegen.rules.emit import FORMAT, Writer
from slidegen.rules.expressions import Tabulate
from slidegen.rules.machine import Horizon
from slidegen.rules.meaning import MAX_WIDTH, Meaning, SlidExpression, read_rules, read_slid_expression
from slidegen.rules.model import Rules, Value
from slidegen.rules.windows import WindowMachine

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
    horizon = checked.horizon
    hard, soft = compile_rules(checked, tabulate, options)
    writer = Writer(checked.name, horizon)
    constraints, costs = writer.constraints(hard, listed_only=True), writer.costs(soft)
    files = writer.file(
        "rules/rules.mzn.j2",
        meanings=checked.meanings,
        constraints=constraints,
        costs=costs,
        strength=_strength(hard, horizon),
    )
    lines = [*report.report(hard, horizon, "hard automaton"), *report.report(soft, horizon, "cost automaton")]
    warnings = [
        *report.warnings(hard, options, "hard"),
        *report.ring_warnings(hard, horizon, options),
        *report.warnings(soft, options, "soft"),
    ]
    return Library(files, [*lines, _encoding(hard, horizon, options)], warnings)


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
    checks.integer(arity, "the arity", 1, MAX_WIDTH)
    checks.integer(step, "the step", 1, MAX_WIDTH)
    alphabet = None if values is None else read_alphabet(values, limit=None)
    with checks.place("--holds"):
        slid = read_slid_expression(text, alphabet, arity, step)
        if alphabet is None:
            return _tabulated_later(name, slid, circular, tabulate)
        horizon = Horizon(alphabet, circular)
        test, count = _test_and_count(name, slid, horizon, tabulate)
    hard = compile_side([test], horizon, tabulate, options, hard=True, listed_only=False)
    tally = compile_side([count], horizon, tabulate, options, hard=False, listed_only=False)
    writer = Writer(name, horizon)
    constraint, counted = writer.constraints(hard, listed_only=False), writer.count(tally)
    files = writer.file(
        "rules/expression.mzn.j2",
        slid=slid,
        constraints=constraint,
        count=counted,
        strength=_strength(hard, horizon),
    )
    warnings = [*report.warnings(hard, options, "hard"), *report.ring_warnings(hard, horizon, options)]
    if not hard.posted:
        warnings += report.warnings(tally, options, "soft")
    return Library(
        files, [*report.report(hard, horizon, "automaton"), _encoding(hard, horizon, options)], warnings
    )


def _test_and_count(name: str, slid: SlidExpression, horizon: Horizon, tabulate: Tabulate) -> list[Meaning]:
    """To count the windows that hold is to charge 1 for each breach of the opposite rule."""
    alphabet, summary = horizon.alphabet, names.comment_text(slid.expression.text)
    meanings = [Meaning(name, summary, None, None, slid), Meaning(f"{name}_count", summary, 1, None, slid)]
    try:
        if len(alphabet) > MAX_VALUES:
            raise checks.TooLargeError(
                f"its {len(alphabet):,} values are more than the {MAX_VALUES:,} that are tabulated"
            )
        truth = holds.tabulate_expression(tabulate, slid.expression, alphabet, slid.width)
        tests = [diagram.of_truth(alphabet, truth, wanted=wanted) for wanted in (True, False)]
    except checks.TooLargeError as error:
        return [replace(meaning, obstacle=str(error)) for meaning in meanings]
    machines = [WindowMachine(test, slid.step, horizon.circular) for test in tests]
    return [replace(meaning, machine=machine) for meaning, machine in zip(meanings, machines, strict=True)]


def _tabulated_later(name: str, slid: SlidExpression, circular: bool, tabulate: Tabulate) -> Library:
    holds.check_on_variables(tabulate, slid.expression, None)
    slid = replace(slid, expression=holds.check_on_fixed_entries(tabulate, slid.expression))
    most_values = 1
    while (most_values + 1) ** slid.width <= COMPILE_TIME_WINDOWS:
        most_values += 1
    text = render_file(
        "rules/open_expression.mzn.j2",
        format=FORMAT,
        name=name,
        prefix=f"slide_{name}__",
        slid=slid,
        circular=circular,
        most_values=most_values,
        comment=names.comment_text,
    )
    if slid.expression.needs_solver:
        warning = (
            f"{name} calls a global, so without --values it is slid as the expression, which prunes less"
        )
        return Library({f"{name}.mzn": text}, warnings=[warning])
    note = (
        f"{name} is tabulated when a model is compiled, if the domains of x hold "
        f"at most {most_values:,} values; past that it is slid as the expression, with a warning"
    )
    return Library({f"{name}.mzn": text}, [note])


def _strength(hard: Side, horizon: Horizon) -> str:
    if hard.posted:
        return "as written where there is no automaton"
    claim = _strength_of_automata(hard, horizon)
    if any(group.forbidden for group in hard.groups):
        return f"{claim}, which at the root Chuffed gets as clauses that prune less"
    return claim


def _strength_of_automata(hard: Side, horizon: Horizon) -> str:
    if horizon.circular and any(group.ring is None for group in hard.groups):
        return "domain consistent on the ring cut open"
    claim = "domain consistent" if len(hard.groups) <= 1 else "domain consistent for each automaton alone"
    limits = [group.ring_up_to for group in hard.groups if group.ring_up_to is not None]
    return f"{claim} up to {min(limits):,} entries, and past that on the ring cut open" if limits else claim


def _encoding(hard: Side, horizon: Horizon, options: Options) -> str:
    return f"encoding: {options.encoding}; strength: {_strength(hard, horizon)}"
