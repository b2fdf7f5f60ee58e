"""Weekdays, and the times of shifts."""

import re
from typing import NamedTuple

from slidegen.errors import GeneratorError
from slidegen.rules import checks

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
SATURDAY = WEEKDAYS.index("Saturday")
MINUTES_A_DAY = 24 * 60
_CLOCK = r"\s*([0-9]{1,3})(?::([0-5][0-9]))?\s*"


class Shift(NamedTuple):
    """In minutes from the start of its day."""

    start: int
    end: int


def weekday(name: object, key: str) -> int:
    """0 for Monday."""
    return WEEKDAYS.index(checks.one_of(name.capitalize() if isinstance(name, str) else name, key, WEEKDAYS))


def shift(times: object) -> Shift:
    """One that ends no later than it starts ends on the next day."""
    found = re.fullmatch(rf"{_CLOCK}[-\N{{EN DASH}}]{_CLOCK}", times) if isinstance(times, str) else None
    if found:
        start, end = (60 * int(found[at]) + int(found[at + 1] or 0) for at in (1, 3))
        if start < MINUTES_A_DAY and end <= MINUTES_A_DAY:
            return Shift(start, end + MINUTES_A_DAY * (end <= start))
    raise GeneratorError(f'expected a start and an end such as "21:30-07:00", not {times!r}')


def minutes(hours: object, key: str) -> int:
    """From a number of hours, or text such as "11:30", of at most a week."""
    total = 0.0
    if isinstance(hours, str) and (found := re.fullmatch(_CLOCK, hours)):
        total = 60 * int(found[1]) + int(found[2] or 0)
    elif isinstance(hours, int | float) and not isinstance(hours, bool):
        total = 60 * hours
    if not 1 <= total <= 7 * MINUTES_A_DAY:
        raise GeneratorError(f'{key} must be hours of at most a week, such as 11 or "11:30", not {hours!r}')
    return round(total)
