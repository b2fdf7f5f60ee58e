"""Internal. Compares a solver's solutions with brute force, and checks claims of strength."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pyslide.check.case import Case
from pyslide.check.enumeration import Enumeration, enumerate_solutions
from pyslide.check.model import literal, model_text, read_solution
from pyslide.check.trial import CONTEXTS, Context, Trial, trials_of
from pyslide.driver.toolchain import Toolchain
from pyslide.paths import library_path
from slidegen.runtime import inline_includes

_TRIALS_PER_RUN = 60
# Gecode neither learns nor restarts, so its failures measure propagation alone.
_STRENGTH_SOLVER = "gecode"


@dataclass(frozen=True)
class Fault:
    solver: str
    summary: str
    trials: Sequence[Trial] = field(repr=False)
    model: str = field(repr=False)
    """MiniZinc that shows the fault, with the library's files written into it."""

    def __str__(self) -> str:
        trial = self.trials[0]
        domains = ", ".join(
            f"{v.name} in {v.declared or ''}{literal(list(v.values))}" for v in trial.variables
        )
        others = f" and {len(self.trials) - 1} more in one model" if len(self.trials) > 1 else ""
        return f"{self.solver}: {self.summary}\n  constraint {trial.constraint}{others}\n  with {domains}"


def faults_in(
    toolchain: Toolchain, solver: str, cases: Iterable[Case], contexts: Sequence[Context] = CONTEXTS
) -> list[Fault]:
    """Tries each case in each context. A run that goes wrong is narrowed down to one fault."""
    trials = [trial for case in cases for trial in trials_of(case, contexts)]
    with tempfile.TemporaryDirectory(prefix="pyslide-check-") as scratch:
        generated = Path(scratch, "generated")
        generated.mkdir()
        for generate in dict.fromkeys(trial.case.generate for trial in trials):
            if generate:
                generate(toolchain, generated)
        runner = _Runner(toolchain, solver, Path(scratch, "trial.mzn"), generated)
        return [fault for batch in _batches(trials) if (fault := runner.smallest_fault(batch))]


def _batches(trials: Sequence[Trial]) -> Iterator[Sequence[Trial]]:
    groups: dict[tuple[bool, bool], list[Trial]] = {}
    for trial in trials:
        if trial.solutions:
            groups.setdefault((trial.case.domain_consistent, trial.case.generate is None), []).append(trial)
        else:
            yield [trial]
    for group in groups.values():
        for start in range(0, len(group), _TRIALS_PER_RUN):
            yield group[start : start + _TRIALS_PER_RUN]


@dataclass(frozen=True)
class _Runner:
    toolchain: Toolchain
    solver: str
    model: Path
    generated: Path

    def smallest_fault(self, trials: Sequence[Trial]) -> Fault | None:
        fault = self._fault(trials)
        if fault is None or len(trials) == 1:
            return fault
        half = len(trials) // 2
        return self.smallest_fault(trials[:half]) or self.smallest_fault(trials[half:]) or fault

    def _fault(self, trials: Sequence[Trial]) -> Fault | None:
        tests_strength = self.solver == _STRENGTH_SOLVER
        library = self.generated if trials[0].case.generate else library_path()
        text = model_text(trials, hide_domains=not tests_strength)
        self.model.write_text(text, encoding="utf-8")
        found = enumerate_solutions(self.toolchain, self.solver, self.model, library)
        summary = found.error or _difference(trials, found) or next(iter(found.warnings), None)
        if summary is None and tests_strength and trials[0].case.domain_consistent:
            # Failing at the root, before any choice, counts as one failure.
            allowed = 0 if trials[0].solutions else 1
            if found.failures > allowed:
                summary = f"not domain consistent: {found.failures} failures"
        if summary is None:
            return None
        return Fault(self.solver, summary, trials, inline_includes(text, library))


def _difference(trials: Sequence[Trial], found: Enumeration) -> str | None:
    expected = Counter(
        (position, values) for position, trial in enumerate(trials) for values in trial.solutions
    )
    actual = Counter(read_solution(trials, row) for row in found.rows)

    def describe(position: int, values: tuple[Any, ...]) -> str:
        pairs = zip(trials[position].variables, values, strict=True)
        return ", ".join(f"{variable.name} = {literal(value)}" for variable, value in pairs)

    for solution in expected - actual:
        return f"lost solution: {describe(*solution)}"
    for solution in actual - expected:
        return f"{'repeated' if solution in expected else 'wrong'} solution: {describe(*solution)}"
    return None
