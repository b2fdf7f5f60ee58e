"""`sum`: the total of an attribute, such as hours."""

from dataclasses import dataclass

from slidegen.automata.tallies import Amounts
from slidegen.rules import checks
from slidegen.rules.checked import Call, CheckedRule, Heading, read_bounds
from slidegen.rules.model import LimitRule, WindowRule
from slidegen.rules.totals import Total, limit_total


@dataclass(frozen=True)
class Sum(WindowRule, LimitRule):
    """In each window, or with no window in the whole sequence, this attribute adds up to `min..max`."""

    sum: str


def check(rule: Sum, heading: Heading) -> list[CheckedRule]:
    alphabet, attributes = heading.context.alphabet, heading.context.scope.attributes
    amounts = attributes[checks.one_of(rule.sum, "attribute", attributes)]
    bounds = read_bounds(rule, heading, -checks.MAX_INTEGER)
    classes: dict[int, list[int]] = {}
    for amount, number in zip(amounts, alphabet.numbers, strict=True):
        classes.setdefault(amount, []).append(number)
    call = Call("sum", {"classes": list(classes.values()), "amounts": list(classes)})
    return [
        limit_total(
            rule,
            heading,
            Total(Amounts(dict(enumerate(amounts))), bounds, f"a sum of {rule.sum} of {bounds}", call),
        )
    ]
