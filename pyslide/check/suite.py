"""Internal. Plans and runs the checks of the registry, as jobs that can go to other processes."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from pyslide.check.sampling import check_subject
from pyslide.check.subjects import families, subjects_of
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import InputError


@dataclass(frozen=True)
class Job:
    family: str
    subject: str
    solver: str
    examples: int
    seed: int


@dataclass(frozen=True)
class Verdict:
    job: Job
    fault: str | None = None
    model: str = ""


def plan(patterns: Sequence[str], solvers: Sequence[str], examples: int | None, seed: int) -> list[Job]:
    """A pattern matches FAMILY/NAME, a family or a name. Without `examples`, the sweep's numbers apply."""
    jobs = [
        Job(family, subject.name, solver, examples or subject.sweep_examples, seed)
        for family in families()
        if any("/" not in pattern or fnmatchcase(family, pattern.split("/")[0]) for pattern in patterns)
        for subject in subjects_of(family)
        if any(_matches(family, subject.name, pattern) for pattern in patterns)
        for solver in solvers
    ]
    for pattern in patterns:
        if not any(_matches(job.family, job.subject, pattern) for job in jobs):
            raise InputError(f"--only {pattern}: no such constraint; `pyslide check --list` shows them")
    return jobs


def run_job(job: Job) -> Verdict:
    subject = next(subject for subject in subjects_of(job.family) if subject.name == job.subject)
    fault = check_subject(find_toolchain(), job.solver, subject, job.examples, job.seed)
    if fault is None:
        return Verdict(job)
    heading = "".join(f"% {line}\n" for line in str(fault).splitlines())
    return Verdict(job, str(fault), heading + fault.model)


def _matches(family: str, name: str, pattern: str) -> bool:
    return any(fnmatchcase(candidate, pattern) for candidate in (f"{family}/{name}", family, name))
