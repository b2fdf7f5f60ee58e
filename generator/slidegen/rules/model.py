"""Rules as data. Each field is the key of the same name in a rule file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from slidegen.names import one_line

Value = str | int
CounterTest = str | Callable[[Mapping[str, int]], bool]
CounterUpdate = str | int | Callable[[Mapping[str, int]], int]


@dataclass(frozen=True, kw_only=True)
class Rule:
    """With a `weight` a rule is soft: each breach adds that much to the cost."""

    name: str | None = None
    weight: int | None = None


@dataclass(frozen=True, kw_only=True)
class WindowRule(Rule):
    window: int | None = None
    step: int = 1


@dataclass(frozen=True)
class Holds(WindowRule):
    """Each window satisfies a MiniZinc expression over `w[1..window]`, or a function of a tuple."""

    holds: str | Callable[[tuple[Any, ...]], bool]


@dataclass(frozen=True)
class Allow(WindowRule):
    """Each window is one of these."""

    allow: Sequence[Sequence[Value]]


@dataclass(frozen=True)
class Forbid(WindowRule):
    """No window is this one, or any of these."""

    forbid: Sequence[Value] | Sequence[Sequence[Value]]


@dataclass(frozen=True)
class Count(WindowRule):
    """Each window, or with no window the whole sequence, has `min..max` entries among these values."""

    count: Sequence[Value]
    _: KW_ONLY
    min: int | None = None
    max: int | None = None


@dataclass(frozen=True)
class Run(Rule):
    """Each maximal run inside these values has `min..max` entries; at an "open" end it may have fewer."""

    run: Sequence[Value]
    _: KW_ONLY
    min: int | None = None
    max: int | None = None
    ends: str = "closed"


@dataclass(frozen=True)
class Regex(Rule):
    """The whole sequence matches, in the syntax of MiniZinc's `regular`."""

    regex: str


@dataclass(frozen=True, kw_only=True)
class Transition:
    """In `state`, on one of these values and `when` the test passes, `set` counters and go to `next`.

    Leaving out `state`, `on` or `when` makes it apply always; leaving out `next` keeps the state.
    """

    state: str | None = None
    on: Sequence[Value] | None = None
    when: CounterTest | None = None
    set: Mapping[str, CounterUpdate] = field(default_factory=dict)
    next: str | None = None


@dataclass(frozen=True)
class Automaton(Rule):
    """An automaton with counters accepts the sequence. It takes the first transition that applies."""

    transitions: Sequence[Transition]
    _: KW_ONLY
    start: str | None = None
    accept: Sequence[str] | None = None
    counters: Mapping[str, str | range] = field(default_factory=dict)
    initial: Mapping[str, int] = field(default_factory=dict)
    final: CounterTest | None = None


@dataclass(frozen=True)
class Rules:
    """What a rule file holds."""

    name: str
    values: Sequence[Value] | str
    rules: Sequence[Rule] = ()
    _: KW_ONLY
    circular: bool = False
    before: Sequence[Value] = ()
    takes_before: bool = False


KINDS: Mapping[str, type[Rule]] = {
    "holds": Holds,
    "allow": Allow,
    "forbid": Forbid,
    "count": Count,
    "run": Run,
    "regex": Regex,
    "transitions": Automaton,
}


def label(number: int, name: object) -> str:
    """How messages refer to a rule."""
    return f'rule {number} "{one_line(name)}"' if isinstance(name, str) and name else f"rule {number}"
