"""A rule after checking. Each kind in `kinds` derives from `CheckedRule`."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from slidegen import names
from slidegen.automata.dfa import DEAD, minimise
from slidegen.automata.machine import Horizon, Machine, automaton_of, close_cycle
from slidegen.automata.tallies import Limits
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.rules import checks
from slidegen.rules.context import Context, Formula, Quantity
from slidegen.rules.model import LimitRule
from slidegen.rules.patterns import Pattern

_STEPS_TO_SEE_NO_EFFECT = 5_000


class NoAutomatonError(Exception):
    """The rule has none at any size. The message says why."""


@dataclass(frozen=True)
class Heading:
    number: int
    label: str
    weight: Quantity | None
    """None for a hard rule."""
    context: Context


@dataclass(frozen=True)
class Call:
    """A rule's direct encoding: the macro of that name in the template `calls.j2`, and its arguments."""

    macro: str
    arguments: Mapping[str, object]
    options: Mapping[str, object] = field(default_factory=dict)
    """Those of mznlib/slide/rules/options.mzn, with their values, or None for one that takes none."""


class Row(NamedTuple):
    """A sequence to judge, as symbols."""

    before: Sequence[int]
    entries: Sequence[int]


class Found(NamedTuple):
    """A violation. Offsets count from the first entry, and run on past the end of a cyclic sequence."""

    span: tuple[int, int] | None
    """The first and last offsets; None for the whole sequence."""
    units: int = 1
    """How many times the weight is paid."""
    remark: str = ""


class CheckedRule(ABC):
    summary: str
    """What it asks, in words."""
    width = 1
    """The entries that a sequence needs for the rule to apply."""
    reads_before = False
    is_linear = False
    """Whether its direct encoding is linear constraints."""
    has_plain_call = False
    """Whether it has a direct encoding that every solver takes in every context."""
    needs_parameters = False
    needs_whole_weeks = False
    """Of a cyclic sequence."""
    needs_phase_of_before = False
    """Whether its automaton must know how long `before` is, when the model passes that."""

    def __init__(self, heading: Heading) -> None:
        self.heading = heading
        self.number, self.label, self.weight = heading.number, heading.label, heading.weight
        self.context = heading.context
        self.alphabet = heading.context.alphabet
        horizon = heading.context.horizon
        self.horizon = horizon if self.weight is None else replace(horizon, continues=False)

    def __str__(self) -> str:
        return f"{self.label} ({names.one_line(self.summary)})"

    @abstractmethod
    def machine(self) -> Machine:
        """Raises `NoAutomatonError` or `TooLargeError`."""

    @abstractmethod
    def violations(self, row: Row) -> Iterable[Found]:
        """From the left. This needs no automaton, so no rule is too large for it."""

    def violations_in_each(self, rows: Sequence[Row]) -> list[list[Found]]:
        return [list(self.violations(row)) for row in rows]

    def call(self) -> Call | None:
        """None if only its automaton can state it."""
        return None

    def patterns(self) -> Sequence[Pattern] | None:
        """The same rule on a long cyclic sequence, if it comes to a few patterns that must not occur."""
        return None

    def forbids(self) -> str | None:
        """Returns "nothing" or "everything", if a small automaton shows that it does."""
        horizon = Horizon(len(self.alphabet), self.horizon.circular)
        try:
            dfa = automaton_of(self.machine(), horizon, None, _STEPS_TO_SEE_NO_EFFECT, listed_only=True)
            dfa = minimise(close_cycle(minimise(dfa), _STEPS_TO_SEE_NO_EFFECT) if horizon.circular else dfa)
        except (NoAutomatonError, TooLargeError):
            return None
        targets = {dfa.target(0, symbol) for symbol in range(horizon.values)}
        return "everything" if targets == {DEAD} else "nothing" if targets == {0} else None


@dataclass(frozen=True)
class Bounds:
    """The keys min, max and per_unit."""

    low: Quantity | None
    high: Quantity | None
    per_unit: bool

    @property
    def are_known(self) -> bool:
        return not isinstance(self.low, Formula) and not isinstance(self.high, Formula)

    @property
    def limits(self) -> Limits:
        if isinstance(self.low, Formula) or isinstance(self.high, Formula):
            raise NoAutomatonError("its limits are parameters")
        return Limits(self.low, self.high)

    @property
    def automaton_limits(self) -> Limits:
        if self.per_unit:
            raise NoAutomatonError("it is priced per unit")
        return self.limits

    def units(self, total: int) -> int:
        distance = self.limits.distance(total)
        return distance if self.per_unit else min(distance, 1)

    def of(self, noun: str) -> str:
        return f"{self} {noun}{'' if (self.low if self.high is None else self.high) == 1 else 's'}"

    def __str__(self) -> str:
        if self.high is None:
            return f"at least {self.low}"
        if self.low == self.high:
            return f"exactly {self.low}"
        return f"at most {self.high}" if self.low is None else f"{self.low} to {self.high}"


def read_bounds(rule: LimitRule, heading: Heading, least: int = 0) -> Bounds:
    if rule.min is None and rule.max is None:
        raise GeneratorError("give min, max or both")
    low, high = (
        None if given is None else heading.context.quantity(given, key, least)
        for key, given in (("min", rule.min), ("max", rule.max))
    )
    if isinstance(rule.min, int) and isinstance(rule.max, int) and rule.min > rule.max:
        raise GeneratorError(f"min {low} is above max {high}")
    if checks.flag(rule.per_unit, "per_unit") and heading.weight is None:
        raise GeneratorError("per_unit prices a soft rule, so it needs a weight")
    return Bounds(None if low == least == 0 and high else low, high, rule.per_unit)
