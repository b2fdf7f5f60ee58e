"""What the rules that test each window have in common."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from slidegen.automata import diagram
from slidegen.automata.dfa import Dfa
from slidegen.automata.diagram import Diagram, WindowTest
from slidegen.automata.machine import Machine
from slidegen.automata.sliding import Spacing, WindowMachine
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.rules import calendar, checks
from slidegen.rules.checked import CheckedRule, Found, Heading, NoAutomatonError, Row
from slidegen.rules.model import WindowRule

MAX_WIDTH = 1_000


@dataclass(frozen=True)
class Windows:
    width: int
    step: int = 1
    days: Sequence[int] = ()
    """The weekdays on which they start, in place of a step."""
    first_day: int = 0

    @property
    def spacing(self) -> Spacing:
        if self.days:
            return Spacing(7, frozenset((day - self.first_day) % 7 for day in self.days))
        return Spacing(self.step)

    @property
    def options(self) -> dict[str, object]:
        if self.days:
            return {"starts": [day + 1 for day in self.days], "first_day": self.first_day + 1}
        return {"step": self.step} if self.step > 1 else {}

    def __str__(self) -> str:
        if self.days:
            return (
                f"each window of {self.width} from {' or '.join(calendar.WEEKDAYS[day] for day in self.days)}"
            )
        if self.step == self.width > 1:
            return f"each block of {self.width}"
        return f"each window of {self.width}" + (f", step {self.step}" if self.step > 1 else "")


def read_windows(rule: WindowRule, heading: Heading, implied: int | None = None) -> Windows:
    if rule.window is None and implied is None:
        raise GeneratorError("window is missing")
    width = checks.integer(implied if rule.window is None else rule.window, "window", 1, MAX_WIDTH)
    if implied not in (None, width):
        raise GeneratorError(f"window is {width}, but its rows have {implied} values")
    step = checks.integer(rule.step, "step", 1, MAX_WIDTH)
    if rule.starts is None:
        return Windows(width, step)
    if step != 1:
        raise GeneratorError("give either step or starts")
    listed = [rule.starts] if isinstance(rule.starts, str) else checks.items(rule.starts, "starts")
    if not listed:
        raise GeneratorError("starts must list at least one weekday")
    days = sorted({calendar.weekday(day, "weekday") for day in listed})
    return Windows(width, days=days, first_day=heading.context.first_day)


class WindowedRule(CheckedRule):
    def __init__(self, heading: Heading, windows: Windows) -> None:
        super().__init__(heading)
        self.windows = windows
        self.width = windows.width
        self.reads_before = True
        is_spaced = windows.spacing.period > 1 and windows.spacing.reaches_back(windows.width)
        self.needs_phase_of_before = self.horizon.takes_before and is_spaced

    @abstractmethod
    def test(self) -> WindowTest:
        """Raises `NoAutomatonError` or `TooLargeError`."""

    @cached_property
    def diagram(self) -> Diagram:
        return diagram.build(self.test(), self.width, len(self.alphabet))

    @property
    def options(self) -> dict[str, object]:
        """Where a `Call` is to put the windows."""
        return self.windows.options | ({"cyclic": None} if self.horizon.circular else {})

    def machine(self) -> Machine:
        return WindowMachine(self.diagram, self.windows.spacing, self.horizon)

    def forbids(self) -> str | None:
        try:
            allowed = self.diagram.allowed_windows
        except (NoAutomatonError, TooLargeError):
            return None
        return {0: "everything", len(self.alphabet) ** self.width: "nothing"}.get(allowed)

    def violations(self, row: Row) -> Iterator[Found]:
        for span, window in self.windows_of(row):
            if len(window) == self.width:
                yield from self.judge_window(span, window)
            elif not self.test().can_pass(window, self.width, len(self.alphabet)):
                yield self.dead_end(span)

    def judge_window(self, span: tuple[int, int], window: Sequence[int]) -> Iterator[Found]:
        test = self.test()
        if not test.passes(test.summary(window)):
            yield Found(span)

    @staticmethod
    def dead_end(span: tuple[int, int]) -> Found:
        return Found(span, remark="which no later entries can put right")

    def windows_of(self, row: Row) -> Iterator[tuple[tuple[int, int], Sequence[int]]]:
        """With their spans. One that overhangs the end is cut short there."""
        length, past, spacing = len(row.entries), len(row.before), self.windows.spacing
        line = [*row.before, *row.entries]
        starts = spacing.starts(self.width, length, replace(self.horizon, before=row.before))
        if self.horizon.circular and length:
            line *= 2 + self.width // length
        elif self.horizon.continues:
            starts += spacing.overhanging(self.width, length)
        for at in starts:
            window = line[past + at : past + at + self.width]
            yield (at, at + len(window) - 1), window

    def viable_fronts(self) -> Dfa | None:
        """What a window that overhangs the end must start with; None if anything will do."""
        if not self.horizon.continues or self.diagram.doomed == {diagram.FAILED}:
            return None
        return self.diagram.viable_fronts()
