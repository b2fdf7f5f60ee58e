"""Internal. Compares solvers and libraries on a user's model, each checking the others' solutions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations
from pathlib import Path

from tqdm import tqdm

from pyslide.check.user_model.runs import Outcome, Setting, Solution, attempt, replay
from pyslide.driver.libraries import Library
from pyslide.driver.package import Status
from pyslide.driver.run import Job
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import ModelError

_LIBRARIES: tuple[Library, ...] = ("stock", "default", "forced")
# A model with no objective is also enumerated, up to this many solutions and this share of the time limit.
_MOST_SOLUTIONS = 500
_ENUMERATION_SHARE = 0.1


@dataclass
class Comparison:
    outcomes: list[Outcome]
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What could not be compared, and what was compared beyond one solution."""
    confirmations: int = 0
    """How many times a setting accepted a solution of another."""

    def report(self) -> str:
        rows = [("solver/library", "status", "objective", "seconds")]
        for outcome in self.outcomes:
            objective = "-" if outcome.objective is None else str(outcome.objective)
            rows.append((str(outcome.setting), outcome.status.name, objective, f"{outcome.seconds:.2f}"))
        width = max(len(row[0]) for row in rows)
        lines = [f"{row[0]:<{width}}  {row[1]:<16}  {row[2]:>10}  {row[3]:>8}" for row in rows]
        lines += [f"Note: {note}" for note in self.notes] + [f"FAULT: {fault}" for fault in self.faults]
        return "\n".join([*lines, self._verdict()])

    def _verdict(self) -> str:
        answered = sum(outcome.status not in (Status.UNKNOWN, Status.ERROR) for outcome in self.outcomes)
        counts = f"{answered} of {len(self.outcomes)} runs answered, {self.confirmations} cross-checks passed"
        if self.faults:
            return f"Faults found: {len(self.faults)} ({counts})."
        if answered < 2 and not self.confirmations:
            return f"Nothing could be compared ({counts})."
        return f"No fault found ({counts})."


def compare_model(
    model: Path,
    data: Sequence[Path],
    *,
    solvers: Sequence[str],
    time_limit: float,
    include: Sequence[Path] = (),
    defines: Sequence[str] = (),
) -> Comparison:
    toolchain = find_toolchain()
    for solver in solvers:
        toolchain.solver(solver)
    job = Job(model, data, time_limit=time_limit, include=include, defines=defines)
    settings = [Setting(solver, library) for solver in dict.fromkeys(solvers) for library in _LIBRARIES]
    outcomes = [
        attempt(toolchain, job, setting) for setting in tqdm(settings, "solving", disable=None, leave=False)
    ]
    working = [outcome for outcome in outcomes if outcome.error is None]
    if not working:
        raise next(o.error for o in outcomes if o.error is not None and o.setting.library == "default")
    comparison = Comparison(outcomes)
    _judge_errors(comparison)
    _compare_answers(comparison, working)
    _cross_check(comparison, toolchain, job, working)
    if not comparison.faults and all(outcome.objective is None for outcome in working):
        _compare_enumerations(comparison, toolchain, job, working, time_limit * _ENUMERATION_SHARE)
    return comparison


def _judge_errors(comparison: Comparison) -> None:
    """An error is a fault unless the solver has it without our library too."""
    stock = {o.setting.solver: o.error for o in comparison.outcomes if o.setting.library == "stock"}
    for outcome in comparison.outcomes:
        if outcome.error is None:
            continue
        without_us = stock[outcome.setting.solver]
        text = f"{outcome.setting}: {str(outcome.error).splitlines()[0]}"
        if outcome.setting.library == "stock":
            comparison.notes.append(f"{outcome.setting} needs the library" if _needs_us(without_us) else text)
        elif without_us is None or _needs_us(without_us):
            comparison.faults.append(text)
        else:
            comparison.notes.append(text)


def _needs_us(error: Exception | None) -> bool:
    return isinstance(error, ModelError) and "include error" in str(error)


def _compare_answers(comparison: Comparison, outcomes: Sequence[Outcome]) -> None:
    for outcome in outcomes:
        solved = [other for other in outcomes if other.solutions]
        if outcome.status is Status.UNSATISFIABLE and solved:
            comparison.faults.append(
                f"{outcome.setting} says unsatisfiable, but {solved[0].setting} has a solution"
            )
        better = [other for other in solved if _beats(other, outcome)]
        if outcome.status is Status.OPTIMAL_SOLUTION and better:
            comparison.faults.append(
                f"{outcome.setting} says that {outcome.objective} is optimal, "
                f"but {better[0].setting} reaches {better[0].objective}"
            )


def _beats(one: Outcome, other: Outcome) -> bool:
    if one.objective is None or other.objective is None:
        return False
    if isinstance(one.objective, float) and math.isclose(
        one.objective, other.objective, rel_tol=1e-6, abs_tol=1e-6
    ):
        return False
    return one.objective > other.objective if one.maximising else one.objective < other.objective


def _cross_check(comparison: Comparison, toolchain: Toolchain, job: Job, outcomes: Sequence[Outcome]) -> None:
    replays: dict[tuple[Setting, Solution], Outcome] = {}
    pairs = [(finder, judge) for finder, judge in permutations(outcomes, 2) if finder.solutions]
    for finder, judge in tqdm(pairs, "cross-checking", disable=None, leave=False):
        solution = finder.solutions[-1]
        if solution in judge.solutions and judge.objective == finder.objective:
            comparison.confirmations += 1
            continue
        if (judge.setting, solution) not in replays:
            replays[judge.setting, solution] = replay(toolchain, job, judge.setting, solution)
        verdict = replays[judge.setting, solution]
        whose = f"the solution of {finder.setting}"
        if verdict.status is Status.UNSATISFIABLE:
            comparison.faults.append(f"{judge.setting} rejects {whose}: {_shown(solution)}")
        elif verdict.status is Status.OPTIMAL_SOLUTION and _beats(finder, verdict):
            comparison.faults.append(
                f"{judge.setting} values {whose} at {verdict.objective}, not {finder.objective}"
            )
        elif finder.status is Status.OPTIMAL_SOLUTION and _beats(verdict, finder):
            comparison.faults.append(
                f"{judge.setting} improves {whose}, said to be optimal, to {verdict.objective}"
            )
        elif verdict.solutions:
            comparison.confirmations += 1
        else:
            reason = "out of time" if verdict.error is None else str(verdict.error).splitlines()[0]
            comparison.notes.append(f"{judge.setting} could not check {whose}: {reason}")


def _compare_enumerations(
    comparison: Comparison, toolchain: Toolchain, job: Job, outcomes: Sequence[Outcome], seconds: float
) -> None:
    """One solution says little about those that an encoding has lost or added."""
    job = replace(job, all_solutions=True, most_solutions=_MOST_SOLUTIONS, time_limit=seconds)
    quick = [o.setting for o in outcomes if o.solutions and o.seconds < seconds]
    lists = [
        attempt(toolchain, job, setting)
        for setting in quick
        if toolchain.solver(setting.solver).accepts("-n")
    ]
    complete = [o for o in lists if o.status is Status.ALL_SOLUTIONS]
    for outcome in complete:
        known = set(outcome.solutions)
        for other in lists:
            lost = next((solution for solution in other.solutions if solution not in known), None)
            # Two solvers may write one set in two ways, so only a rejection proves the loss.
            if (
                lost is not None
                and replay(toolchain, job, outcome.setting, lost).status is Status.UNSATISFIABLE
            ):
                comparison.faults.append(
                    f"{outcome.setting} lacks a solution of {other.setting}: {_shown(lost)}"
                )
                break
    if len(complete) > 1 and len({frozenset(outcome.solutions) for outcome in complete}) == 1:
        comparison.notes.append(
            f"{len(complete)} runs list the same {len(set(complete[0].solutions))} solutions"
        )


def _shown(solution: Solution, width: int = 400) -> str:
    text = " ".join(f"{name} = {' '.join(value.split())};" for name, value in solution)
    return text if len(text) <= width else f"{text[:width]}..."
