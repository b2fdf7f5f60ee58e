"""Internal. One small call of a standard global, and all the assignments of its variables."""

import itertools
import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

Assignment = tuple[str, ...]
"""The MiniZinc literal of each scalar variable, in the order of declaration."""


class Truth(Enum):
    """Whose unreified constraint says which assignments are solutions."""

    GECODE = auto()
    DEFINITION = auto()
    """The standard decomposition, where a solver's own propagator departs from it."""
    EACH_SOLVER = auto()
    """Where solvers differ and neither is at fault, as on the order of sets."""


@dataclass(frozen=True)
class Declared:
    name: str
    length: int | None
    domain: str

    def scalars(self, suffix: str) -> list[str]:
        name = self.name + suffix
        return [name] if self.length is None else [f"{name}[{i + 1}]" for i in range(self.length)]

    def declaration(self, suffix: str) -> str:
        array = "" if self.length is None else f"array[1..{self.length}] of "
        return f"{array}var {self.domain}: {self.name}{suffix};"


@dataclass(frozen=True)
class Instance:
    call: str
    variables: str
    """Such as "x[3]: 0..2, s: set of 1..2, o: opt 1..2, e[2]: bool"."""
    form: str = ""
    """Tells the overloads of one global apart."""
    file: str = ""
    """The standard file to include, when it is not named after the global."""
    same_as: str = ""
    """The call that gives the truth, when this one has floats that Gecode compares inexactly."""
    truth: Truth = Truth.GECODE
    since: tuple[int, ...] = ()
    """The first of the supported releases in which this form can work."""
    beyond_repair: bool = False
    """The fault is in a standard file that a library cannot replace."""

    @property
    def name(self) -> str:
        return str(re.findall(r"(\w+)\(", self.call)[0])

    @property
    def label(self) -> str:
        return f"{self.name} ({self.form})" if self.form else self.name

    @property
    def include(self) -> str:
        return f"{self.file or self.name}.mzn"

    @property
    def needs_floats(self) -> bool:
        return "float" in self.form

    @cached_property
    def declared(self) -> list[Declared]:
        parts = re.findall(r"(\w+)(?:\[(\d+)\])?: ([^,]+)", self.variables)
        return [Declared(name, int(length) if length else None, domain) for name, length, domain in parts]

    def scalars(self, suffix: str) -> list[str]:
        return [scalar for variable in self.declared for scalar in variable.scalars(suffix)]

    def call_on(self, suffix: str) -> str:
        """The call over the copy of the variables whose names end in `suffix`."""
        names = "|".join(variable.name for variable in self.declared)
        return re.sub(rf"\b({names})\b", rf"\g<1>{suffix}", self.call)

    def assignments(self) -> set[Assignment]:
        domains = [_literals(variable.domain) for variable in self.declared for _ in variable.scalars("")]
        return set(itertools.product(*domains))


def _literals(domain: str) -> list[str]:
    if domain.startswith("opt "):
        return ["<>", *_literals(domain.removeprefix("opt "))]
    if domain.startswith("set of "):
        members = _literals(domain.removeprefix("set of "))
        subsets = (s for size in range(len(members) + 1) for s in itertools.combinations(members, size))
        return ["{" + ",".join(subset) + "}" for subset in subsets]
    if domain == "bool":
        return ["false", "true"]
    low, high = map(int, domain.split(".."))
    return [str(value) for value in range(low, high + 1)]
