"""`rest`: the hours between one shift and the next, from the file's `times`."""

from dataclasses import dataclass

from slidegen.automata.dfa import counted
from slidegen.errors import GeneratorError
from slidegen.rules import calendar
from slidegen.rules.checked import CheckedRule, Heading
from slidegen.rules.kinds.rows import CheckedRows
from slidegen.rules.model import Rule
from slidegen.rules.windows import Windows


@dataclass(frozen=True)
class Rest(Rule):
    """At least this many hours lie between the end of a shift and the start of the next."""

    rest: float | str


def check(rule: Rest, heading: Heading) -> list[CheckedRule]:
    """A part for each number of free days between two shifts that are too close."""
    needed, times = calendar.minutes(rule.rest, "rest"), heading.context.times
    if not times:
        raise GeneratorError(
            'rest needs the times of the shifts: add a table [times], such as Early = "07:00-15:00"'
        )
    free = frozenset(range(len(heading.context.alphabet))).difference(times)
    words = f"at least {needed / 60:g} hours between shifts"
    parts: list[CheckedRule] = []
    for between in range(needed // calendar.MINUTES_A_DAY + 2 if free else 1):
        firsts_by_followers: dict[frozenset[int], list[int]] = {}
        for first, shift in times.items():
            ready = shift.end + needed - (between + 1) * calendar.MINUTES_A_DAY
            if too_soon := frozenset(second for second in times if times[second].start < ready):
                firsts_by_followers.setdefault(too_soon, []).append(first)
        rows = [
            [frozenset(firsts), *[free] * between, too_soon]
            for too_soon, firsts in firsts_by_followers.items()
        ]
        if rows or not between:
            summary = f"{words}, across {counted(between, 'free day')}" if between else words
            parts.append(CheckedRows(heading, Windows(between + 2), rows, summary, allowed=False))
    return parts
