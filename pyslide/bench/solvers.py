"""Internal. The solvers of the benchmark. Each search of a solver counts as a solver of its own."""

from importlib import metadata
from typing import NamedTuple

from pyslide.driver.toolchain import Toolchain, dotted
from pyslide.errors import ToolError


class Solver(NamedTuple):
    title: str
    minizinc_name: str | None
    """None for CP-SAT, whose models are written in Python."""
    free_search: bool = False
    takes_all_cores: bool = False
    answers_last: bool = False
    """Prints nothing until it stops by itself, so an interrupt would lose its best solution."""

    def told_limit(self, seconds: float) -> float:
        """The time limit to pass it, when the meter will interrupt it after `seconds`."""
        if self.answers_last:
            return 0.95 * seconds
        # slide-cg plans its time. A search just runs until it is interrupted.
        return seconds if self.takes_all_cores else seconds + 1


SOLVERS = {
    "slide-cg": Solver("slide-cg", "slide-cg", takes_all_cores=True),
    "cp-sat": Solver("CP-SAT", None, takes_all_cores=True),
    "gecode": Solver("Gecode", "gecode"),
    "chuffed": Solver("Chuffed", "chuffed"),
    "chuffed-free": Solver("Chuffed", "chuffed", free_search=True),
    "coin-bc": Solver("COIN-BC", "coin-bc", answers_last=True),
    "highs": Solver("HiGHS", "highs", answers_last=True),
}
THROUGH_MINIZINC = tuple(name for name, solver in SOLVERS.items() if solver.minizinc_name)
CP_SOLVERS = ("gecode", "chuffed", "chuffed-free")


def tools_of(name: str, toolchain: Toolchain) -> str:
    """The programs that a run uses, with their versions. Raises `ToolError` if one is missing."""
    solver = SOLVERS[name]
    if solver.minizinc_name is None:
        try:
            return f"{solver.title} {metadata.version('ortools')}"
        except metadata.PackageNotFoundError as error:
            raise ToolError(
                f"{name} needs OR-Tools: install minizinc-slide with its `cpsat` extra"
            ) from error
    version = toolchain.solver(solver.minizinc_name).configuration["version"]
    return f"MiniZinc {dotted(toolchain.version)}, {solver.title} {version}"
