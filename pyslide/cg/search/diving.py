"""Rounds the linear program to a solution: fix what is nearly decided, price again, and repeat."""

import numpy as np

from pyslide.cg.arrays import Floats, Integers
from pyslide.cg.master.decomposition import Solution
from pyslide.cg.search.completion import completed
from pyslide.cg.search.relaxation import TOLERANCE, Effort, Relaxation

# After each step, column generation stops this near to its optimum, or after so many rounds.
_SLACK, _ROUNDS = 0.5, 8
_NEARLY_SURE = 0.95
_NOISE = 0.05


def dive(relaxation: Relaxation, effort: Effort, random: np.random.Generator, pace: float) -> Solution | None:
    """Starts from a solved relaxation, and uses it up. Each step fixes the share `pace` of what is
    undecided."""
    problem, master = relaxation.problem, relaxation.master
    while True:
        used = np.flatnonzero(master.amounts > TOLERANCE)
        paths, amounts = master.paths[used], master.amounts[used]
        whole = np.floor(amounts + TOLERANCE).astype(np.int64)
        if whole.sum() == relaxation.counts.sum():
            chosen = np.concatenate((relaxation.settled, np.repeat(paths, whole, 0)))
            return completed(problem, chosen, master.extras, effort.deadline)
        shared = relaxation.counts[problem.rows_of(paths)] > 1
        if shared.any():
            _settle_paths(relaxation, paths[shared], amounts[shared], random)
        else:
            _fix_cells(relaxation, paths, amounts, random, pace)
        if not relaxation.optimise(effort._replace(slack=_SLACK, rounds=_ROUNDS)):
            return None


def _settle_paths(
    relaxation: Relaxation, paths: Integers, amounts: Floats, random: np.random.Generator
) -> None:
    """Twins have no cells of their own to fix, so they take whole paths."""
    whole = np.floor(amounts + TOLERANCE).astype(np.int64)
    if not whole.any():
        whole[np.argmax(amounts * random.uniform(0.8, 1, len(amounts)))] = 1
    relaxation.settle(np.repeat(paths, whole, 0))


def _fix_cells(
    relaxation: Relaxation, paths: Integers, amounts: Floats, random: np.random.Generator, pace: float
) -> None:
    labels = relaxation.problem.labels
    choices = labels.choice[paths]
    share = np.bincount(choices.ravel(), np.repeat(amounts, paths.shape[1]), len(labels.choice))
    sure = share > 1 - TOLERANCE
    # Within a row, the choices come from its likeliest path, so that the row keeps at least that path.
    score = np.where(sure, 0, share * random.uniform(1 - _NOISE, 1, len(share)))
    rows = relaxation.problem.rows_of(paths)
    order = np.lexsort((-amounts * score[choices].max(1), rows))
    leaders = order[np.flatnonzero(np.diff(rows[order], prepend=-1))]
    candidates = np.unique(choices[leaders])
    candidates = candidates[score[candidates] > 0]
    best = candidates[np.argsort(-score[candidates])]
    chosen = np.zeros(len(share), bool)
    chosen[best[: max(1, int(pace * len(best)))]] = True
    chosen[best[share[best] > _NEARLY_SURE]] = True
    fixed = np.zeros(len(labels.cell), bool)
    fixed[labels.cell[chosen[labels.choice]]] = True
    relaxation.forbid(fixed[labels.cell] & ~chosen[labels.choice])
