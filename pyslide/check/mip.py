"""Checks a MIP solver, which cannot list solutions, by the optima of random objectives."""

import dataclasses
import random
from collections.abc import Iterator, Sequence

from pyslide.check.case import Case
from pyslide.check.trial import Trial
from pyslide.driver import slide_cg
from pyslide.driver.toolchain import Toolchain

_PAIRS_OF_OBJECTIVES = 2
Weights = Sequence[Sequence[int]]
"""For each trial, one for each variable."""


def is_mip(toolchain: Toolchain, solver: str) -> bool:
    return "mip" in toolchain.solver(solver).configuration.get("tags", ())


def only_optimises(toolchain: Toolchain, solver: str) -> bool:
    """slide-cg hands the listing of solutions to another solver, so it too is checked by optima."""
    return solver == slide_cg.NAME or is_mip(toolchain, solver)


def narrowed(case: Case) -> Case | None:
    """The case with no domain declared wide. None if it has sets, or values far enough apart to round."""
    variables = [one if one.is_enum else dataclasses.replace(one, declared=None) for one in case.variables]
    if any(one.is_wide or isinstance(one.values[0], frozenset) for one in variables):
        return None
    return dataclasses.replace(case, variables=variables)


def objectives(trials: Sequence[Trial]) -> Iterator[Weights]:
    """Random objectives, each with its opposite. One will do to show that there is no solution."""
    chance = random.Random(trials[0].constraint)
    for _ in range(_PAIRS_OF_OBJECTIVES):
        weights = [[chance.randint(-9, 9) for _ in trial.variables] for trial in trials]
        yield weights
        if not trials[0].solutions:
            return
        yield [[-weight for weight in row] for row in weights]


def difference(trials: Sequence[Trial], weights: Weights, rows: Sequence[Sequence[int]]) -> str | None:
    """How the solver's last row falls short of an optimum of each trial."""
    if not rows:
        return "lost solution: the solver found none" if trials[0].solutions else None
    shown = iter(rows[-1][1:])
    for trial, factors in zip(trials, weights, strict=True):
        values = tuple(next(shown) for _ in trial.variables)
        if values not in trial.solutions:
            return f"wrong solution: {list(values)}"
        best = max(trial.solutions, key=lambda solution: _worth(solution, factors))
        if _worth(best, factors) > _worth(values, factors):
            return f"lost solution: {list(best)}"
    return None


def _worth(values: Sequence[int], factors: Sequence[int]) -> int:
    return sum(value * factor for value, factor in zip(values, factors, strict=True))
