"""What the user is told: checked solutions, progress, and the verdict."""

import json
import math
import sys
import time
from collections.abc import Mapping, Sequence
from typing import Any

from pyslide.cg.flatzinc import printing
from pyslide.cg.flatzinc.checking import can_check, first_fault
from pyslide.cg.flatzinc.reading import FlatZinc
from pyslide.cg.options import Options

_PROGRESS_SECONDS = 1.0


class Report:
    """Costs are minimised, so they are the negated objective of a model that maximises."""

    def __init__(self, flatzinc: FlatZinc, options: Options) -> None:
        self.flatzinc, self.options = flatzinc, options
        self.optimises = flatzinc.method != "satisfy"
        self.sign = -1 if flatzinc.method == "maximize" else 1
        self.cost, self.bound = math.inf, -math.inf
        self.found = 0
        self.statistics: dict[str, Any] = {}
        self._checks = can_check(flatzinc)
        self._unprinted: Mapping[str, Any] | None = None
        self._shown = (-math.inf, self.cost, self.bound)

    @property
    def has_enough(self) -> bool:
        return 0 < self.options.count <= self.found

    def solution(self, values: Mapping[str, Any]) -> str | None:
        """Takes the solution if it is right and better. Gives what it breaks, if it is wrong."""
        if self._checks and (fault := first_fault(self.flatzinc, values)):
            return fault
        objective = self.flatzinc.objective if self.optimises else 0
        cost = self.sign * (values[objective] if isinstance(objective, str) else objective)
        if cost < self.cost or not self.optimises:
            self.cost, self._unprinted = cost, values
            self.found += 1
            if self.options.intermediate or not self.optimises:
                self._flush()
                if self.optimises:
                    self._print_statistics()
        return None

    def progress(self) -> None:
        now = time.monotonic()
        is_due = now > self._shown[0] + _PROGRESS_SECONDS and self._shown[1:] != (self.cost, self.bound)
        if self.options.progress and self.optimises and is_due:
            self._shown = now, self.cost, self.bound
            best, bound = (f"{self.sign * x:.0f}" if math.isfinite(x) else "none" for x in self._shown[1:])
            gap = (self.cost - self.bound) / max(1, abs(self.cost))
            line = f"{now - self.options.start:7.1f} s  best {best}  bound {bound}"
            print(
                line + (f"  gap {max(gap, 0):.2%}" if math.isfinite(gap) else ""), file=sys.stderr, flush=True
            )

    def finish(self, complete: bool, conflict: Sequence[str] = ()) -> None:
        """`complete` says that there is no further solution, or no better one."""
        self._flush()
        if complete and self.found:
            self.bound = self.cost
        if conflict:
            printing.write(
                "% These constraints cannot hold together:",
                *(f"%   {' '.join(name.split())}" for name in conflict),
            )
            printing.print_statistics({"conflict": json.dumps(list(conflict), ensure_ascii=False)})
        self._print_statistics()
        if complete:
            printing.write(printing.COMPLETE if self.found else printing.UNSATISFIABLE)
        elif not self.found:
            printing.write(printing.UNKNOWN)

    def _flush(self) -> None:
        if self._unprinted is not None:
            printing.print_solution(self.flatzinc, self._unprinted)
            self._unprinted = None

    def _print_statistics(self) -> None:
        figures = (
            {"objective": self.cost, "objectiveBound": min(self.bound, self.cost)} if self.optimises else {}
        )
        known = {name: self.sign * figure for name, figure in figures.items() if math.isfinite(figure)}
        whole = {name: int(figure) if figure == int(figure) else figure for name, figure in known.items()}
        if self.options.statistics:
            seconds = round(time.monotonic() - self.options.start, 3)
            printing.print_statistics({**whole, **self.statistics, "solveTime": seconds})
