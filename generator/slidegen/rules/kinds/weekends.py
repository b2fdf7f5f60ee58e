"""`weekends`: how many weekends have an entry among some values."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import KW_ONLY, dataclass

from slidegen.automata.tallies import Tally
from slidegen.rules import checks
from slidegen.rules.calendar import SATURDAY
from slidegen.rules.checked import Call, CheckedRule, Heading, read_bounds
from slidegen.rules.model import LimitRule, Value
from slidegen.rules.totals import Total, WholeTotal, WindowTotal
from slidegen.rules.windows import MAX_WIDTH, Windows

_SUNDAY = SATURDAY + 1
_State = tuple[int, bool | None, bool | None]


@dataclass(frozen=True)
class Weekends(LimitRule):
    """`min..max` weekends have an entry among these values: in all, or in any `window` weekends in a row."""

    weekends: Sequence[Value]
    _: KW_ONLY
    window: int | None = None


class _WeekendTally(Tally):
    """A state is the next weekday, and whether yesterday's Saturday and a first Sunday were members."""

    def __init__(self, members: Collection[int], first_day: int, *, circular: bool) -> None:
        self._members = members
        self._circular = circular
        self.start = (first_day, None, None)

    def kind(self, symbol: int) -> Hashable:
        return symbol in self._members

    def read(self, state: _State, symbol: int) -> tuple[Hashable, int]:
        (day, saturday, first_sunday), inside = state, symbol in self._members
        tomorrow = (day + 1) % 7
        if day == _SUNDAY and saturday is None:
            return (tomorrow, None, inside if self._circular else None), 0
        return (tomorrow, inside if day == SATURDAY else None, first_sunday), day == _SUNDAY and (
            saturday or inside
        )

    def finish(self, state: _State) -> int:
        _, saturday, first_sunday = state
        return saturday is not None and first_sunday is not None and (saturday or first_sunday)


class _AllWeekends(WholeTotal):
    needs_whole_weeks = True


class _WeekendsInARow(WindowTotal):
    """The window runs from a Saturday to a Sunday."""

    needs_whole_weeks = True

    def __init__(self, heading: Heading, total: Total, weekends: int) -> None:
        windows = Windows(7 * weekends - 5, days=[SATURDAY], first_day=heading.context.first_day)
        super().__init__(heading, total, windows)
        self._weekends = weekends
        self.summary = f"{total.words} in any {weekends} in a row"

    def call(self) -> Call:
        return self.total.call_with(self, {"window": self._weekends})


def check(rule: Weekends, heading: Heading) -> list[CheckedRule]:
    context = heading.context
    members, bounds = context.alphabet.subset(rule.weekends, "weekends"), read_bounds(rule, heading)

    def total(tally: Tally) -> Total:
        return Total(
            tally,
            bounds,
            f"{bounds.of('weekend')} with {context.alphabet.listing(members)}",
            Call(
                "weekends",
                {"values": context.alphabet.numbers_of(members)},
                {"first_day": context.first_day + 1},
            ),
            counts_every_value=len(members) == len(context.alphabet),
        )

    if rule.window is None:
        return [
            _AllWeekends(
                heading, total(_WeekendTally(members, context.first_day, circular=context.horizon.circular))
            )
        ]
    weekends = checks.integer(rule.window, "window", 1, MAX_WIDTH // 7)
    return [_WeekendsInARow(heading, total(_WeekendTally(members, SATURDAY, circular=False)), weekends)]
