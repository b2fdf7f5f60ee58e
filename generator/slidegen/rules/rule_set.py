"""Checks a whole set of rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from slidegen import names
from slidegen.automata.dfa import counted
from slidegen.errors import GeneratorError
from slidegen.rules import checks, model
from slidegen.rules.checked import CheckedRule, Heading
from slidegen.rules.context import Context, Formula, read_context
from slidegen.rules.expressions import Tabulate
from slidegen.rules.kinds import KINDS

MAX_RULES = 500
MAX_WEIGHT = 1_000_000


@dataclass(frozen=True)
class RuleSet:
    name: str
    context: Context
    parts: Sequence[CheckedRule]
    """Parts of one rule have the same number."""

    @property
    def hard(self) -> list[CheckedRule]:
        return [part for part in self.parts if part.weight is None]

    @property
    def soft(self) -> list[CheckedRule]:
        return [part for part in self.parts if part.weight is not None]

    def hard_by_number(self) -> dict[int, list[CheckedRule]]:
        return {number: list(parts) for number, parts in groupby(self.hard, lambda part: part.number)}

    def ignoring_before(self) -> list[CheckedRule]:
        """The rules that look at the sequence alone, though something comes before it."""
        horizon = self.context.horizon
        found = {part.number: part for part in reversed(self.parts) if not part.reads_before}
        return [found[number] for number in sorted(found)] if horizon.before or horizon.takes_before else []

    def check_length(self, length: int) -> None:
        for part in self.parts:
            if part.needs_whole_weeks and part.horizon.circular and length % 7:
                raise GeneratorError(
                    f"{part.label}: a cyclic sequence must be whole weeks to have weekends, "
                    f"but has {length} entries"
                )


def read_rules(
    rules: model.Rules, tabulate: Tabulate, parameters: Mapping[str, int] | None = None
) -> RuleSet:
    names.check_predicate_name(checks.text(rules.name, "name"), ["_cost"])
    context = read_context(rules, tabulate, parameters or {})
    listed = checks.items(rules.rules, "rules")
    checks.integer(len(listed), "the number of rules", 0, MAX_RULES)
    parts: list[CheckedRule] = []
    for number, rule in enumerate(listed, 1):
        label = model.label(number, getattr(rule, "name", None))
        with checks.place(label):
            parts += _parts(rule, number, label, context)
    return RuleSet(rules.name, context, parts)


def read_excerpt(
    rules: model.Rules,
    tabulate: Tabulate,
    before: Sequence[model.Value] | None = None,
    only: Sequence[int] | None = None,
    parameters: Mapping[str, int] | None = None,
) -> RuleSet:
    """The rules to explain: those numbered in `only`, with all that a model would pass."""
    if rules.takes_before is True and rules.circular is not True:
        rules = replace(rules, takes_before=False)
    checked = read_rules(rules if before is None else replace(rules, before=before), tabulate, parameters)
    for number in only or ():
        if number not in range(1, len(rules.rules) + 1):
            raise GeneratorError(f"there is no rule {number!r}; it has {counted(len(rules.rules), 'rule')}")
    chosen = [part for part in checked.parts if only is None or part.number in only]
    for part in chosen:
        if part.needs_parameters or isinstance(part.weight, Formula):
            missing = [name for name, value in checked.context.scope.parameters.items() if value is None]
            raise GeneratorError(
                f"{part.label} needs parameters, and there is no value for {', '.join(missing)}; "
                f"give each as -D '{missing[0]} = 5', or in Python in `parameters`"
            )
    return replace(checked, parts=chosen)


def _parts(rule: object, number: int, label: str, context: Context) -> Sequence[CheckedRule]:
    kind = next((kind for kind in KINDS.values() if isinstance(rule, kind.stated)), None)
    if kind is None or not isinstance(rule, model.Rule):
        raise GeneratorError(f"expected a rule, not {rule!r}")
    if rule.name is not None:
        checks.text(rule.name, "name")
    weight = None if rule.weight is None else context.quantity(rule.weight, "weight", -MAX_WEIGHT, MAX_WEIGHT)
    return kind.check(rule, Heading(number, label, weight, context))
