"""Internal. What the harness tests: a subject is a constraint, and a case is one call of it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from hypothesis.strategies import SearchStrategy

from pyslide.driver.toolchain import Toolchain

Assignment = Mapping[str, Any]


@dataclass(frozen=True)
class Variable:
    """A decision variable. Its values are all `int`, all `bool`, or all `frozenset[int]`.

    With `declared`, such as "0..1000000" or "int", the constraint is compiled for that domain, and
    only the solver learns that the variable is confined to `values`.
    """

    name: str
    values: Sequence[Any]
    declared: str | None = None

    @property
    def is_enum(self) -> bool:
        return self.declared not in (None, "int") and str(self.declared).isidentifier()

    @property
    def is_wide(self) -> bool:
        """Whether its declared domain may span more than a few hundred values."""
        if self.declared:
            return not self.is_enum
        return isinstance(self.values[0], int) and max(self.values) - min(self.values) > 500


@dataclass(frozen=True)
class Case:
    """One call, small enough for brute force: keep it to a few hundred assignments."""

    variables: Sequence[Variable]
    call: str
    """A Boolean MiniZinc expression over the variables' names. Bind anything else in a `let`."""
    holds: Callable[[Assignment], bool]
    """The oracle."""
    includes: Sequence[str] = ("slide.mzn",)
    declarations: Sequence[str] = ()
    """Top-level items, such as enums. Cases in one run share an item whose text is the same."""
    domain_consistent: bool = False
    """Claiming it switches on the strength test, in every context."""
    generate: Callable[[Toolchain, Path], None] | None = None
    """Writes a stand-alone library into a folder that cases share; it then replaces `mznlib`."""
    also_on_chuffed: bool = False
    """The claim of strength holds for Chuffed's encodings too."""
    may_be_undefined: bool = False
    """The call has a partial function, and MiniZinc warns when it sees at once that this has no value."""


@dataclass(frozen=True)
class Subject:
    name: str
    cases: SearchStrategy[Case]
    examples: int = 12
    """How many cases a normal run draws."""
    sweep_examples: int = 30
    """How many the exhaustive sweep draws."""


def claimed_on_chuffed(*subjects: Subject) -> list[Subject]:
    """The subjects, with their claims of strength extended to Chuffed."""
    return [
        replace(subject, cases=subject.cases.map(lambda case: replace(case, also_on_chuffed=True)))
        for subject in subjects
    ]
