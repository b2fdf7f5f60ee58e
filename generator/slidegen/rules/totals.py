"""What the rules that limit a total have in common, over the whole sequence or over each window."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from slidegen.automata.diagram import WindowTest
from slidegen.automata.machine import Machine
from slidegen.automata.tallies import Tally, TallyTest, WholeMachine
from slidegen.errors import GeneratorError
from slidegen.rules.checked import Bounds, Call, CheckedRule, Found, Heading, NoAutomatonError, Row
from slidegen.rules.model import WindowRule
from slidegen.rules.windows import WindowedRule, Windows, read_windows


@dataclass(frozen=True)
class Total:
    """What a kind of rule adds up, and how MiniZinc does."""

    tally: Tally
    bounds: Bounds
    words: str
    call: Call
    counts_every_value: bool = False

    def call_with(self, rule: CheckedRule, options: dict[str, object]) -> Call:
        flags = {
            "cyclic": rule.horizon.circular,
            "continues_inside" if self.counts_every_value else "continues": rule.reads_before
            and rule.horizon.continues,
            "per_unit": self.bounds.per_unit,
        }
        options = {**self.call.options, **options, **{name: None for name, is_set in flags.items() if is_set}}
        return Call(self.call.macro, {**self.call.arguments, "bounds": self.bounds}, options)

    def violations(self, span: tuple[int, int] | None, symbols: Sequence[int]) -> Iterator[Found]:
        total = self.tally.total(symbols)
        if units := self.bounds.units(total):
            yield Found(span, units, f"with a total of {total:,}")


class WholeTotal(CheckedRule):
    is_linear = has_plain_call = True

    def __init__(self, heading: Heading, total: Total) -> None:
        super().__init__(heading)
        self.total = total
        self.summary = f"{total.words} in all"
        self.needs_parameters = not total.bounds.are_known

    def machine(self) -> Machine:
        if not self.total.tally.only_rises:
            raise NoAutomatonError("its total can both rise and fall")
        return WholeMachine(TallyTest(self.total.tally, self.total.bounds.automaton_limits))

    def violations(self, row: Row) -> Iterator[Found]:
        return self.total.violations(None, row.entries)

    def call(self) -> Call:
        return self.total.call_with(self, {})


class WindowTotal(WindowedRule):
    is_linear = has_plain_call = True

    def __init__(self, heading: Heading, total: Total, windows: Windows) -> None:
        super().__init__(heading, windows)
        self.total = total
        self.summary = f"{total.words} in {windows}"
        self.needs_parameters = not total.bounds.are_known

    def test(self) -> WindowTest:
        return TallyTest(self.total.tally, self.total.bounds.automaton_limits)

    def judge_window(self, span: tuple[int, int], window: Sequence[int]) -> Iterator[Found]:
        return self.total.violations(span, window)

    def call(self) -> Call:
        return self.total.call_with(self, {"window": self.width, **self.windows.options})


def limit_total(rule: WindowRule, heading: Heading, total: Total) -> CheckedRule:
    if rule.window is not None:
        return WindowTotal(heading, total, read_windows(rule, heading))
    if rule.step != 1 or rule.starts is not None:
        raise GeneratorError(f"{'step' if rule.starts is None else 'starts'} needs a window")
    return WholeTotal(heading, total)
