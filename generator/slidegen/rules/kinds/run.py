"""`run`: the length of each maximal run."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import groupby

from slidegen.automata.machine import Machine
from slidegen.automata.runs import CyclicRunMachine, LineRunMachine
from slidegen.automata.tallies import Limits
from slidegen.errors import GeneratorError
from slidegen.rules import checks, patterns
from slidegen.rules.checked import Call, CheckedRule, Found, Heading, Row, read_bounds
from slidegen.rules.model import LimitRule, Value


@dataclass(frozen=True)
class Run(LimitRule):
    """Each maximal run inside these values has `min..max` entries; at an "open" end it may have fewer."""

    run: Sequence[Value]
    _: KW_ONLY
    ends: str = "closed"
    paid_before: bool = False


class _CheckedRun(CheckedRule):
    reads_before = has_plain_call = True

    def __init__(self, rule: Run, heading: Heading) -> None:
        super().__init__(heading)
        self._members = self.alphabet.subset(rule.run, "run")
        self._bounds = read_bounds(rule, heading)
        is_open = checks.one_of(rule.ends, "ends", ["closed", "open"]) == "open"
        self._open_start = is_open and not self.horizon.circular
        self._open_end = self._open_start or self.horizon.continues
        self._paid_before = checks.flag(rule.paid_before, "paid_before")
        if self._paid_before and not rule.per_unit:
            raise GeneratorError("paid_before needs per_unit")
        self.needs_parameters = not self._bounds.are_known
        lasting = f"runs of {self.alphabet.listing(self._members)} last {self._bounds}"
        self.summary = lasting + ", open ends" * self._open_start

    def machine(self) -> Machine:
        low, high = _fitted(self._bounds.automaton_limits)
        if self.horizon.circular:
            return CyclicRunMachine(self._members, low, high)
        return LineRunMachine(self._members, low, high, self._open_start, self._open_end)

    def patterns(self) -> Sequence[patterns.Pattern] | None:
        return patterns.of_run(self._members, *_fitted(self._bounds.limits))

    def call(self) -> Call:
        flags = {
            "open_ends": self._open_start,
            "cyclic": self.horizon.circular,
            "continues": self.horizon.continues,
            "per_unit": self._bounds.per_unit,
            "paid_before": self._paid_before,
        }
        arguments = {"values": self.alphabet.numbers_of(self._members), "bounds": self._bounds}
        return Call("run", arguments, {name: None for name, is_set in flags.items() if is_set})

    def violations(self, row: Row) -> Iterator[Found]:
        low, high = _fitted(self._bounds.limits)
        for first, stop in self._runs(row):
            units = 0
            excused = (self._open_start and first == -len(row.before)) or (
                self._open_end and stop == len(row.entries)
            )
            if stop - first < low and stop >= 0 and not excused:
                units = low - (stop - first)
            elif high is not None and stop - first > high and stop > 0:
                units = min(stop - first - high, stop) if self._paid_before else stop - first - high
            if units:
                yield Found((first, stop - 1), units if self._bounds.per_unit else 1)

    def _runs(self, row: Row) -> Iterator[tuple[int, int]]:
        """The offset at which each starts, and the offset after it."""
        inside = [symbol in self._members for symbol in (*row.before, *row.entries)]
        first = -len(row.before)
        if self.horizon.circular and not all(inside):
            first = inside.index(False)
            inside = inside[first:] + inside[:first]
        for is_run, entries in groupby(inside if row.entries else ()):
            stop = first + len(list(entries))
            if is_run:
                yield (first, stop) if first < len(row.entries) else (first - len(inside), stop - len(inside))
            first = stop


def _fitted(limits: Limits) -> tuple[int, int | None]:
    """Parameters can make the limits cross, and then no run is allowed."""
    if limits.high is None:
        return limits.low or 0, None
    high = max(0, limits.high)
    return min(limits.low or 0, high + 1), high


def check(rule: Run, heading: Heading) -> list[CheckedRule]:
    return [_CheckedRun(rule, heading)]
