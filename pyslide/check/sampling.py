"""Internal. Draws seeded cases of a subject with Hypothesis, and shrinks the first fault among them."""

import contextlib
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import Flaky

from pyslide.check.case import Case, Subject
from pyslide.check.harness import Fault, faults_in
from pyslide.driver.toolchain import Toolchain

# Hypothesis starts with its simplest cases and often repeats itself, so keep one draw in a few.
_DRAWS_PER_CASE = 4
_SHRINK_RUNS = 40


class _FaultFoundError(Exception):
    pass


def draw_cases(subject: Subject, examples: int, seed: int) -> list[Case]:
    drawn: dict[str, Case] = {}
    _explore(subject, examples, seed, lambda case: drawn.setdefault(_identity(case), case))
    cases = list(drawn.values())[::-1]
    return cases[:: max(1, len(cases) // examples)][:examples]


def check_subject(
    toolchain: Toolchain, solver: str, subject: Subject, examples: int, seed: int, flags: Sequence[str] = ()
) -> Fault | None:
    faults = faults_in(toolchain, solver, draw_cases(subject, examples, seed), flags=flags)
    if not faults:
        return None
    first = faults[0]
    if len(first.trials) > 1:
        return first
    context = first.trials[0].context
    verdicts: dict[str, Fault | None] = {}
    smallest, runs_left = first, _SHRINK_RUNS

    def retry(case: Case) -> None:
        """The same seed leads Hypothesis back to the faulty case, now one at a time."""
        nonlocal smallest, runs_left
        identity = _identity(case)
        if identity not in verdicts and runs_left:
            runs_left -= smallest is not first
            verdicts[identity] = next(iter(faults_in(toolchain, solver, [case], [context], flags)), None)
        if fault := verdicts.get(identity):
            smallest = fault
            raise _FaultFoundError

    with contextlib.suppress(_FaultFoundError, Flaky):
        _explore(subject, examples, seed, retry)
    return smallest


def _identity(case: Case) -> str:
    return repr((case.call, case.variables, case.declarations))


def _explore(subject: Subject, examples: int, seed: int, visit: Callable[[Case], object]) -> None:
    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=examples * _DRAWS_PER_CASE,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(subject.cases)
    def explore(case: Case) -> None:
        visit(case)

    with _scratch_home():
        explore()


@contextlib.contextmanager
def _scratch_home() -> Iterator[None]:
    """Keeps Hypothesis from leaving its cache in the user's working folder."""
    with tempfile.TemporaryDirectory(prefix="pyslide-hypothesis-") as home:
        set_hypothesis_home_dir(Path(home))
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
