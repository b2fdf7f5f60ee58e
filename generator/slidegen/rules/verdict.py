"""Internal. Which rules one sequence breaks, and where."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from slidegen.rules import checks, holds
from slidegen.rules.expressions import Tabulate
from slidegen.rules.machine import Horizon, breach_positions
from slidegen.rules.meaning import Meaning, RuleSet, SlidExpression
from slidegen.rules.model import Value

MAX_ENTRIES = 100_000
_VALUES_SHOWN = 20
_Span = tuple[int, int] | None


@dataclass(frozen=True)
class Breach:
    """Rules and entries are numbered from 1. The values that came before are at 0, -1 and so on."""

    rule: int
    first: int
    last: int
    """On a ring it may be below `first`."""
    weight: int | None
    """None for a hard rule."""
    _title: str = field(repr=False)
    _place: str = field(repr=False)


@dataclass(frozen=True)
class Verdict:
    """On one sequence. `str` gives it as text."""

    breaches: Sequence[Breach]

    @property
    def allowed(self) -> bool:
        return all(breach.weight is not None for breach in self.breaches)

    @property
    def cost(self) -> int:
        return sum(breach.weight or 0 for breach in self.breaches)

    def __str__(self) -> str:
        lines = ["The sequence is allowed." if self.allowed else "The sequence is not allowed."]
        for at, breach in enumerate(self.breaches):
            if at == 0 or self.breaches[at - 1].rule != breach.rule:
                lines.append(breach._title)
            price = "" if breach.weight is None else f", at a cost of {breach.weight:,}"
            lines.append(f"  broken {breach._place}{price}")
        if any(breach.weight is not None for breach in self.breaches):
            lines.append(f"Cost: {self.cost:,}")
        return "\n".join(lines)


def judge(rules: RuleSet, sequence: Sequence[Value], tabulate: Tabulate) -> Verdict:
    horizon = rules.horizon
    with checks.place("the sequence"):
        entries = checks.items(sequence, "it")
        checks.integer(len(entries), "its length", 0, MAX_ENTRIES)
        symbols = []
        for position, value in enumerate(entries, 1):
            with checks.place(f"entry {position}"):
                symbols.append(horizon.alphabet.symbol(value))
    breaches = []
    for meaning in rules.meanings:
        with checks.place(meaning.label):
            spans = sorted(_spans(meaning, horizon, symbols, tabulate), key=lambda span: span or (0, 0))
        breaches += [_breach(meaning, horizon, symbols, span) for span in spans]
    return Verdict(breaches)


def _spans(meaning: Meaning, horizon: Horizon, symbols: Sequence[int], tabulate: Tabulate) -> Iterator[_Span]:
    if (machine := meaning.machine) is not None:
        yield from (machine.span(symbols, at) for at in breach_positions(machine, horizon, symbols))
    else:
        assert meaning.slid is not None
        yield from _failing_windows(meaning.slid, horizon, symbols, tabulate)


def _failing_windows(
    slid: SlidExpression, horizon: Horizon, symbols: Sequence[int], tabulate: Tabulate
) -> Iterator[_Span]:
    stop = len(symbols) if horizon.circular else len(symbols) - slid.width + 1
    starts = [at for at in range(-min(len(horizon.before), slid.width - 1), stop) if at % slid.step == 0]
    spans = [(start, start + slid.width - 1) for start in starts]
    windows = [list(map(horizon.alphabet.number, _within(span, horizon, symbols))) for span in spans]
    expression = holds.check_on_variables(tabulate, slid.expression, horizon.alphabet)
    verdicts = holds.holds_at(tabulate, expression, windows)
    return (span for span, passes in zip(spans, verdicts, strict=True) if not passes)


def _within(span: tuple[int, int], horizon: Horizon, symbols: Sequence[int]) -> list[int]:
    return [
        horizon.before[at] if at < 0 and not horizon.circular else symbols[at % len(symbols)]
        for at in range(span[0], span[1] + 1)
    ]


def _breach(meaning: Meaning, horizon: Horizon, symbols: Sequence[int], span: _Span) -> Breach:
    if span is None:
        return Breach(meaning.number, 1, len(symbols), meaning.weight, str(meaning), "by the whole sequence")
    first, last = (at % len(symbols) + 1 if horizon.circular else at + 1 for at in span)
    words = horizon.alphabet.spell(_within(span, horizon, symbols))
    shown = " ".join(words[:_VALUES_SHOWN] + ["..."] * (len(words) > _VALUES_SHOWN))
    if first < 1:
        where = f"by the last {1 - first} before the start" + (
            f" and {_entries(1, last)}" if last > 0 else ""
        )
    elif span[1] - span[0] != last - first:
        where = f"at entries {first} to {last}, round the ring"
    else:
        where = f"at {_entries(first, last)}"
    return Breach(meaning.number, first, last, meaning.weight, str(meaning), f"{where}: {shown}")


def _entries(first: int, last: int) -> str:
    return f"entry {first}" if first == last else f"entries {first} to {last}"
