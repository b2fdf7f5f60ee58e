"""Says why a model has no solution: a small set of its constraints that cannot hold together.

Constraints with the same name stand or fall together. The Farkas certificate of the master, if there is one,
gives the first suspects. Then halves of them are left out in turn, for as long as the rest is still proved
impossible (QuickXplain). So the set is always a conflict, and it is minimal unless time ran out.
"""

import multiprocessing
import re
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace

import numpy as np

from pyslide.cg.flatzinc.naming import UNNAMED, constraint_names
from pyslide.cg.flatzinc.reading import Call, FlatZinc
from pyslide.cg.options import Options
from pyslide.cg.outcomes import Infeasible, Unsupported
from pyslide.cg.preparing import prepare
from pyslide.cg.rows.building import Builder
from pyslide.cg.search.board import Board
from pyslide.cg.search.searcher import Searcher
from pyslide.cg.stopping import Stop, Stopped

_LEAST_SECONDS, _TIMES_THE_PROOF = 10.0, 15


def find_conflict(flatzinc: FlatZinc, options: Options, stop: Stop) -> list[str]:
    now = time.monotonic()
    proof_seconds = now - options.start
    deadline = min(
        now + max(_LEAST_SECONDS, _TIMES_THE_PROOF * proof_seconds), now + (options.deadline - now) / 2
    )
    trials = _Trials(flatzinc, options, deadline, 1 + 2 * proof_seconds)
    if options.reduces_conflict:
        with suppress(Stopped), stop.interrupting():
            trials.is_conflict(trials.smallest)
            # What presolving took away mostly forbade nothing, but it may have narrowed a domain.
            for spare in (trials.unused | trials.presolved, trials.unused):
                if spare and trials.is_conflict([name for name in trials.smallest if name not in spare]):
                    break
            # Most definitions, the objective's among them, have a domain that forbids nothing.
            trials.is_conflict([name for name in trials.smallest if name in trials.restricting])
            _reduce([], trials.smallest, trials.is_conflict)
    # Numbers are padded, so that day 9 comes before day 10.
    return sorted(
        trials.smallest or [UNNAMED], key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(12), name)
    )


def _reduce(kept: list[str], suspects: list[str], is_conflict: Callable[[list[str]], bool]) -> list[str]:
    """The suspects that a conflict with `kept` needs."""
    if len(suspects) <= 1:
        return suspects
    first, second = suspects[: len(suspects) // 2], suspects[len(suspects) // 2 :]
    needed = [] if is_conflict(kept + first) else _reduce(kept + first, second, is_conflict)
    return (
        needed
        if needed and is_conflict(kept + needed)
        else _reduce(kept + needed, first, is_conflict) + needed
    )


class _Trials:
    """A constraint that defines a variable stays in every trial, since any other may read that variable. Its
    name stands for the variable's domain, which is where the compiler puts limits on an expression."""

    def __init__(self, flatzinc: FlatZinc, options: Options, deadline: float, patience: float) -> None:
        self.flatzinc, self.options = replace(flatzinc, method="satisfy"), options
        self.deadline, self.patience = deadline, patience
        self.builder = Builder(options.megabytes, options.processes)
        self.names = constraint_names(flatzinc)
        self.defined = [_defined(call) for call in flatzinc.calls]
        pairs = zip(self.names, self.defined, strict=True)
        suspects = (
            name for name, result in pairs if result is None or "domain" in flatzinc.variables[result]
        )
        self.smallest = list(dict.fromkeys(suspects))
        """The smallest conflict that is proved so far."""
        self.restricting = {name for name, result in zip(self.names, self.defined, strict=True) if not result}
        self._verdicts: dict[frozenset[str], bool] = {}
        self.unused: set[str] = set()
        """The names that the last Farkas certificate did without."""
        self.presolved: set[str] = set()
        """The names of which no constraint was left in the last trial that reached the search."""

    def is_conflict(self, names: Collection[str]) -> bool:
        if time.monotonic() > self.deadline:
            return False
        if (asked := frozenset(names)) not in self._verdicts:
            self._verdicts[asked] = self._is_refuted(names)
        return self._verdicts[asked]

    def _is_refuted(self, names: Collection[str]) -> bool:
        try:
            self._refute(set(names))
        except Infeasible:
            self.smallest = min(self.smallest, list(names), key=len)
            return True
        except Unsupported:
            pass
        return False

    def _refute(self, names: set[str]) -> None:
        """Raises Infeasible if these constraints are proved to have no solution."""
        flatzinc = self.flatzinc
        places = [i for i, name in enumerate(self.names) if name in names or self.defined[i]]
        freed = {self.defined[i] for i in places} - {
            self.defined[i] for i in places if self.names[i] in names
        }
        variables = {
            name: {"type": v["type"]} if name in freed else v for name, v in flatzinc.variables.items()
        }
        part = replace(flatzinc, variables=variables, calls=[flatzinc.calls[place] for place in places])
        model, problem, network = prepare(part, self.builder, needs_rows=False)
        self.presolved = names - {self.names[places[c.origin]] for c in model.constraints if c.origin >= 0}
        board = Board(problem, multiprocessing.get_context())
        deadline = min(self.deadline, time.monotonic() + self.patience)
        searcher = Searcher(problem, network, board, self.options.seed, deadline)
        searcher.run(proves=True)
        if board.is_closed and board.cost > problem.worst:
            if (dual := searcher.proof.dual) is not None and dual.bound > 0:
                used = np.abs(dual.prices) > 1e-9
                sides = problem.origin[~used], problem.origin[used]
                unused, needed = (
                    {self.names[places[origin]] for origin in side[side >= 0]} for side in sides
                )
                self.unused = unused - needed
            raise Infeasible


def _defined(call: Call) -> str | None:
    result = call.arguments[-1] if call.name == "slide_cg_count" else call.defines
    return result if isinstance(result, str) and call.name != "slide_cg_cost_regular" else None
