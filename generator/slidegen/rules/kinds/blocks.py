"""`blocks`: how many maximal runs there are."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import KW_ONLY, dataclass

from slidegen.automata.tallies import Tally
from slidegen.rules import checks
from slidegen.rules.checked import Call, CheckedRule, Heading, read_bounds
from slidegen.rules.model import LimitRule, Value
from slidegen.rules.totals import Total, WholeTotal
from slidegen.rules.windows import MAX_WIDTH

_State = tuple[int, int | None]


@dataclass(frozen=True)
class Blocks(LimitRule):
    """The sequence has `min..max` maximal runs inside these values, of at least `shortest` entries."""

    blocks: Sequence[Value]
    _: KW_ONLY
    shortest: int = 1


class _BlockTally(Tally):
    """A state is the lengths of the current run and of the first one.

    In a cyclic sequence the last run joins the first, so the first is counted at the end. Its length is
    None until it is over.
    """

    def __init__(self, members: Collection[int], shortest: int, circular: bool) -> None:
        self._members = members
        self._shortest = shortest
        self.start = (0, None if circular else 0)

    def kind(self, symbol: int) -> Hashable:
        return symbol in self._members

    def read(self, state: _State, symbol: int) -> tuple[Hashable, int]:
        length, first = state
        if symbol not in self._members:
            return (0, length if first is None else first), 0
        return (min(length + 1, self._shortest), first), first is not None and length + 1 == self._shortest

    def finish(self, state: _State) -> int:
        length, first = state
        return length == self._shortest if first is None else length < self._shortest <= length + first


def check(rule: Blocks, heading: Heading) -> list[CheckedRule]:
    alphabet = heading.context.alphabet
    members, bounds = alphabet.subset(rule.blocks, "blocks"), read_bounds(rule, heading)
    shortest = checks.integer(rule.shortest, "shortest", 1, MAX_WIDTH)
    total = Total(
        _BlockTally(members, shortest, heading.context.horizon.circular),
        bounds,
        f"{bounds.of('run')} of {f'{shortest} or more ' * (shortest > 1)}{alphabet.listing(members)}",
        Call(
            "blocks", {"values": alphabet.numbers_of(members)}, {"shortest": shortest} if shortest > 1 else {}
        ),
    )
    return [WholeTotal(heading, total)]
