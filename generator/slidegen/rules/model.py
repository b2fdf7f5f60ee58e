"""Rules as users state them. Each field is the key of the same name in a rule file."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from slidegen.names import one_line

Value = str | int
Number = int | str
"""An integer, or a MiniZinc expression over the parameters."""


@dataclass(frozen=True, kw_only=True)
class Rule:
    """With a `weight` a rule is soft: each violation adds that much to the cost."""

    name: str | None = None
    weight: Number | None = None


@dataclass(frozen=True, kw_only=True)
class WindowRule(Rule):
    window: int | None = None
    step: int = 1
    starts: Sequence[str] | None = None


@dataclass(frozen=True, kw_only=True)
class LimitRule(Rule):
    min: Number | None = None
    max: Number | None = None
    per_unit: bool = False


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
    continues: bool = False
    first_day: str = "Monday"
    parameters: Sequence[str] = ()
    groups: Mapping[str, Sequence[Value]] = field(default_factory=dict)
    attributes: Mapping[str, Sequence[int] | Mapping[Value, int]] = field(default_factory=dict)
    times: Mapping[Value, str] = field(default_factory=dict)


def label(number: int, name: object) -> str:
    """How messages refer to a rule."""
    return f'rule {number} "{one_line(name)}"' if isinstance(name, str) and name else f"rule {number}"
