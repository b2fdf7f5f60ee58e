"""Internal. Compares a solver's solutions with brute force, and checks claims of strength."""

import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from pyslide.check import mip
from pyslide.check.case import Case
from pyslide.check.enumeration import Enumeration, run_to_the_end
from pyslide.check.model import literal, model_text, read_solution, weighted_model_text
from pyslide.check.trial import CONTEXTS, Context, Trial, trials_of
from pyslide.driver.toolchain import Toolchain
from pyslide.paths import library_path
from slidegen.runtime import inline_includes

_TRIALS_PER_RUN = 60
# Branch and bound multiplies the work on independent parts.
_TRIALS_PER_MIP_RUN = 12
_Check = Callable[[Sequence[str]], str | None]
"""Given MiniZinc's flags, runs the model and describes what is wrong."""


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
    toolchain: Toolchain,
    solver: str,
    cases: Iterable[Case],
    contexts: Sequence[Context] = CONTEXTS,
    flags: Sequence[str] = (),
) -> list[Fault]:
    """Tries each case in each context. A run that goes wrong is narrowed down to one fault."""
    size = _TRIALS_PER_RUN
    if mip.only_optimises(toolchain, solver):
        cases, size = filter(None, map(mip.narrowed, cases)), _TRIALS_PER_MIP_RUN
    trials = [trial for case in cases for trial in trials_of(case, contexts)]
    with tempfile.TemporaryDirectory(prefix="pyslide-check-") as scratch:
        generated = Path(scratch, "generated")
        generated.mkdir()
        for generate in dict.fromkeys(trial.case.generate for trial in trials):
            if generate:
                generate(toolchain, generated)
        runner = _Runner(toolchain, solver, Path(scratch, "trial.mzn"), generated, flags)
        batches = _batches(trials, size, solver)
        return [fault for batch in batches if (fault := runner.smallest_fault(batch))]


def _batches(trials: Sequence[Trial], size: int, solver: str) -> Iterator[Sequence[Trial]]:
    groups: dict[tuple[bool, ...], list[Trial]] = {}
    for trial in trials:
        if trial.solutions:
            kind = _claims_strength(trial, solver), trial.case.generate is None
            groups.setdefault(kind, []).append(trial)
        else:
            yield [trial]
    for group in groups.values():
        for start in range(0, len(group), size):
            yield group[start : start + size]


@dataclass(frozen=True)
class _Runner:
    toolchain: Toolchain
    solver: str
    model: Path
    generated: Path
    flags: Sequence[str]

    def smallest_fault(self, trials: Sequence[Trial]) -> Fault | None:
        fault = self._fault(trials)
        if fault is None or len(trials) == 1:
            return fault
        half = len(trials) // 2
        return self.smallest_fault(trials[:half]) or self.smallest_fault(trials[half:]) or fault

    def _fault(self, trials: Sequence[Trial]) -> Fault | None:
        library = self.generated if trials[0].case.generate else library_path()
        for text, check in self._checks(trials):
            self.model.write_text(text, encoding="utf-8")
            if summary := check(["-I", str(library), *self.flags]):
                return Fault(self.solver, summary, trials, inline_includes(text, library))
        return None

    def _checks(self, trials: Sequence[Trial]) -> Iterator[tuple[str, _Check]]:
        """Each model, with what to do with it."""
        if mip.only_optimises(self.toolchain, self.solver):
            for weights in mip.objectives(trials):
                yield weighted_model_text(trials, weights), partial(self._optimise, trials, weights)
        else:
            text = model_text(trials, hide_domains=self.solver != "gecode")
            yield text, partial(self._enumerate, trials, self.solver)
        if self.solver == "chuffed" and _claims_strength(trials[0], "chuffed"):
            # Learning adds to Chuffed's failures, so Gecode searches the encodings that Chuffed gets.
            text = model_text(trials, hide_domains=False) + 'slide_profile = "chuffed";\n'
            yield text, partial(self._enumerate, trials, "gecode")

    def _enumerate(self, trials: Sequence[Trial], solver: str, flags: Sequence[str]) -> str | None:
        command = [*self.toolchain.command(solver), "--all-solutions", "--non-unique", *flags]
        found = run_to_the_end(command, self.model)
        summary = found.error or _difference(trials, found) or _unexpected_warning(trials, found)
        # Gecode neither learns nor restarts, so its failures measure propagation alone.
        # Failing at the root, before any choice, counts as one.
        weak = solver == "gecode" and found.failures > (0 if trials[0].solutions else 1)
        if summary is None and weak and trials[0].case.domain_consistent:
            return f"not domain consistent: {found.failures} failures"
        return summary

    def _optimise(self, trials: Sequence[Trial], weights: mip.Weights, flags: Sequence[str]) -> str | None:
        exact = ["--relGap", "0"] if mip.is_mip(self.toolchain, self.solver) else []
        command = [*self.toolchain.command(self.solver), *exact, *flags]
        found = run_to_the_end(command, self.model, seconds=15)
        if found.timed_out:
            # MiniZinc 2.9's linear library can hang it, at sizes of the heap that a larger model avoids.
            with self.model.open("a", encoding="utf-8") as model:
                model.write("constraint 0 + 0 = 0;\n" * 1000)
            found = run_to_the_end(command, self.model)
        return found.error or mip.difference(trials, weights, found.rows)


def _unexpected_warning(trials: Sequence[Trial], found: Enumeration) -> str | None:
    is_partial = any(trial.case.may_be_undefined for trial in trials)
    return next((text for text in found.warnings if not (is_partial and "undefined result" in text)), None)


def _claims_strength(trial: Trial, solver: str) -> bool:
    case = trial.case
    return case.domain_consistent and (solver == "gecode" or (solver == "chuffed" and case.also_on_chuffed))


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
