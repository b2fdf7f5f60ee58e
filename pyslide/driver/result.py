"""What a solver found."""

import json
from dataclasses import dataclass, field
from typing import Any

from pyslide.driver import slide_cg
from pyslide.driver.package import Status


@dataclass(frozen=True)
class Result:
    status: Status
    objective: int | float | None = None
    """That of the best solution; None with no solution or no objective."""
    solutions: list[dict[str, Any]] = field(default_factory=list)
    """The best or first solution; with `all_solutions`, each one in the order found."""
    statistics: dict[str, Any] = field(default_factory=dict)
    """The compiler's and the solver's, as numbers and strings. Times are in seconds."""
    outputs: list[str] = field(default_factory=list)
    """The text of the model's output item for each solution. Empty if the model has none."""
    warnings: list[str] = field(default_factory=list)
    conflict: list[str] = field(default_factory=list)
    """From `slide-cg`, when there is no solution: constraints that cannot hold together."""
    solver: str = field(default="", compare=False)
    """The short name of the solver that ran, such as "gecode"."""

    def to_json(self) -> str:
        """The object that `pyslide solve --json` prints."""
        printed: dict[str, Any] = {
            "status": self.status.name,
            "objective": self.objective,
            "solutions": self.solutions,
            "statistics": self.statistics,
        }
        if self.solver == slide_cg.NAME or self.status is Status.UNSATISFIABLE:
            printed["conflict"] = self.conflict
        return json.dumps(printed, default=_plain)


def _plain(value: object) -> object:
    if isinstance(value, set):
        return sorted(value, key=lambda member: (0, member) if isinstance(member, int) else (1, str(member)))
    return str(value)
