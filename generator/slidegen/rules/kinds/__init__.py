"""One module for each kind of rule: the class that states it, and `check`, which gives its meaning."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from slidegen.rules.checked import CheckedRule, Heading
from slidegen.rules.kinds import blocks, count, holds, regex, rest, rows, run, sums, transitions, weekends
from slidegen.rules.model import Rule


class Kind(NamedTuple):
    stated: type[Rule]
    check: Callable[[Any, Heading], Sequence[CheckedRule]]
    """One rule may come to several parts."""


KINDS: Mapping[str, Kind] = {
    "holds": Kind(holds.Holds, holds.check),
    "allow": Kind(rows.Allow, rows.check),
    "forbid": Kind(rows.Forbid, rows.check),
    "count": Kind(count.Count, count.check),
    "sum": Kind(sums.Sum, sums.check),
    "run": Kind(run.Run, run.check),
    "blocks": Kind(blocks.Blocks, blocks.check),
    "weekends": Kind(weekends.Weekends, weekends.check),
    "rest": Kind(rest.Rest, rest.check),
    "regex": Kind(regex.Regex, regex.check),
    "transitions": Kind(transitions.Automaton, transitions.check),
}
"""By the key that marks each in a rule file."""
