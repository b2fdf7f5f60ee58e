"""Which rules a sequence breaks, and where."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from slidegen.errors import GeneratorError
from slidegen.names import in_a_row
from slidegen.rules import checks
from slidegen.rules.alphabet import Alphabet
from slidegen.rules.checked import CheckedRule, Found, Row
from slidegen.rules.context import Formula
from slidegen.rules.model import Value
from slidegen.rules.report import ignores_before
from slidegen.rules.rule_set import RuleSet

MAX_ENTRIES = 100_000
_VALUES_SHOWN = 20


@dataclass(frozen=True)
class Breach:
    """A violation. Rules and entries are numbered from 1. What came before is at 0, -1 and so on."""

    rule: int
    first: int
    last: int
    """In a cyclic sequence it may be below `first`."""
    weight: int | None
    """What it costs; None for a hard rule."""
    _title: str = field(repr=False)
    _place: str = field(repr=False)
    """What stands at its place."""
    _is_whole: bool = field(default=False, repr=False)
    _wraps: bool = field(default=False, repr=False)

    @property
    def title(self) -> str:
        """The rule's number and name, and what it asks."""
        return self._title

    def _where(self, one: str = "entry", many: str = "entries", labels: Sequence[str] = ()) -> str:
        """In words. `labels` are what a header calls the entries."""

        def between(first: int, last: int) -> str:
            ends = [first] if first == last and not self._wraps else [first, last]
            called = [labels[at - 1] for at in ends] if labels else list(map(str, ends))
            aside = f" ({' to '.join(called)})" if all(called) and called != list(map(str, ends)) else ""
            return f"{many if ends[1:] else one} {' to '.join(map(str, ends))}{aside}"

        if self._is_whole:
            return "by the whole sequence"
        if self.first < 1:
            return f"by the last {1 - self.first} before the start" + (
                f" and {between(1, self.last)}" if self.last > 0 else ""
            )
        return f"at {between(self.first, self.last)}{', round the cycle' * self._wraps}"

    def describe(self, one: str = "entry", many: str = "entries", labels: Sequence[str] = ()) -> str:
        price = "" if self.weight is None else f", at a cost of {self.weight:,}"
        return f"broken {self._where(one, many, labels)}{self._place}{price}"


Violation = Breach


@dataclass(frozen=True)
class Verdict:
    """On one sequence. `str` gives it as text."""

    breaches: Sequence[Violation]
    notes: Sequence[str] = field(default=(), repr=False, compare=False)
    """Which rules did not read what came before."""

    @property
    def violations(self) -> Sequence[Violation]:
        return self.breaches

    @property
    def allowed(self) -> bool:
        return all(violation.weight is not None for violation in self.breaches)

    @property
    def cost(self) -> int:
        return sum(violation.weight or 0 for violation in self.breaches)

    def __str__(self) -> str:
        return "\n".join(
            ["The sequence is allowed." if self.allowed else "The sequence is not allowed.", *self._lines()]
        )

    def _lines(self) -> Iterator[str]:
        for at, violation in enumerate(self.breaches):
            if at == 0 or self.breaches[at - 1].title != violation.title:
                yield violation.title
            yield f"  {violation.describe()}"
        if any(violation.weight is not None for violation in self.breaches):
            yield f"Cost: {self.cost:,}"
        yield from (f"Note: {note}" for note in self.notes)


def read_sequence(alphabet: Alphabet, sequence: object, free: object = ...) -> list[int | None]:
    """As symbols, with None for each entry that is `free`."""
    entries = checks.items(sequence, "it")
    checks.integer(len(entries), "its length", 0, MAX_ENTRIES)
    symbols: list[int | None] = []
    try:
        for value in entries:
            symbols.append(None if value == free else alphabet.symbol(value))
    except GeneratorError:
        with checks.place(f"entry {len(symbols) + 1}"):
            raise
    return symbols


def judge(rules: RuleSet, sequence: Sequence[Value]) -> Verdict:
    with checks.place("the sequence"):
        row = row_of(rules, sequence)
    return judge_rows(rules, [row])[0]


def row_of(rules: RuleSet, sequence: object, before: Sequence[Value] | None = None) -> Row:
    alphabet = rules.context.alphabet
    past = rules.context.horizon.before if before is None else alphabet.word(before, "before")
    return Row(past, [symbol for symbol in read_sequence(alphabet, sequence) if symbol is not None])


def judge_rows(rules: RuleSet, rows: Sequence[Row]) -> list[Verdict]:
    for length in {len(row.entries) for row in rows}:
        rules.check_length(length)
    violations: list[list[Violation]] = [[] for _ in rows]
    for part in rules.parts:
        title = str(part)
        with checks.place(part.label):
            for row, found, own in zip(rows, part.violations_in_each(rows), violations, strict=True):
                own += (
                    _violation(part, title, row, one)
                    for one in sorted(found, key=lambda one: one.span or (0, 0))
                )
    ignoring = [part for part in rules.parts if not part.reads_before]
    notes = [ignores_before(ignoring)] if ignoring else []
    return [Verdict(own, notes if row.before else []) for row, own in zip(rows, violations, strict=True)]


def _violation(rule: CheckedRule, title: str, row: Row, found: Found) -> Violation:
    assert not isinstance(rule.weight, Formula)
    cost = None if rule.weight is None else rule.weight * found.units
    remark, length = f", {found.remark}" if found.remark else "", len(row.entries)
    if found.span is None:
        return Violation(rule.number, 1, length, cost, title, remark, _is_whole=True)
    start, end = found.span
    first, last = (at % length + 1 if rule.horizon.circular else at + 1 for at in found.span)
    offsets = range(start, min(end + 1, start + _VALUES_SHOWN))
    words = rule.alphabet.spell(row.before[at] if at < 0 else row.entries[at % length] for at in offsets)
    shown = f": {in_a_row(words)}{' ...' * (end - start >= _VALUES_SHOWN)}{remark}"
    return Violation(rule.number, first, last, cost, title, shown, _wraps=end - start != last - first)
