"""What a user asks of one run."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.driver.inputs import Data
from pyslide.driver.libraries import Library
from pyslide.errors import InputError

# MiniZinc reads milliseconds, seeds and counts as 32-bit integers.
LARGEST_NUMBER = 2**31 - 1


@dataclass(frozen=True)
class Job:
    model: Path
    data: Sequence[Data] = ()
    solver: str = "gecode"
    library: Library = "default"
    all_solutions: bool = False
    time_limit: float | None = None
    include: Sequence[Path] = ()
    defines: Sequence[str] = ()
    free_search: bool = False
    seed: int | None = None
    most_solutions: int | None = None
    """Ends `all_solutions` early."""
    flags: Sequence[str] = ()
    """Further words for MiniZinc, which hands the solver those that are its own."""
    processes: int | None = None
    improvements: bool = False
    """Keeps every improvement when optimising, but only one solution otherwise."""
    values_too: bool = False
    """Keeps the values of the last solution in the result, although solutions go out as text."""
    progress: bool = False
    """Has a solver that can do so report its best value and its bound as it goes."""

    def __post_init__(self) -> None:
        limit = self.time_limit
        if limit is not None and not (isinstance(limit, int | float) and 0 < limit < math.inf):
            raise InputError(f"the time limit must be a positive number of seconds, not {limit!r}")
        for name, number, least in (
            ("the seed", self.seed, 0),
            ("the number of processes", self.processes, 1),
            ("the number of solutions", self.most_solutions, 1),
        ):
            if number is not None and not (isinstance(number, int) and least <= number <= LARGEST_NUMBER):
                raise InputError(
                    f"{name} must be a whole number in {least}..{LARGEST_NUMBER}, not {number!r}"
                )
