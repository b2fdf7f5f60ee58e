"""`count`: how many entries are among some values."""

from collections.abc import Sequence
from dataclasses import dataclass

from slidegen.automata.tallies import Amounts
from slidegen.rules.checked import Call, CheckedRule, Heading, read_bounds
from slidegen.rules.model import LimitRule, Value, WindowRule
from slidegen.rules.totals import Total, limit_total


@dataclass(frozen=True)
class Count(WindowRule, LimitRule):
    """Each window, or with no window the whole sequence, has `min..max` entries among these values."""

    count: Sequence[Value]


def check(rule: Count, heading: Heading) -> list[CheckedRule]:
    alphabet = heading.context.alphabet
    members, bounds = alphabet.subset(rule.count, "count"), read_bounds(rule, heading)
    total = Total(
        Amounts(dict.fromkeys(members, 1)),
        bounds,
        f"{bounds} of {alphabet.listing(members)}",
        Call("count", {"values": alphabet.numbers_of(members)}),
        counts_every_value=len(members) == len(alphabet),
    )
    return [limit_total(rule, heading, total)]
