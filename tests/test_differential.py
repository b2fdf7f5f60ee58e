"""Every constraint of the registry against brute force, in every context."""

import pytest

from pyslide.check.sampling import check_subject
from pyslide.check.subjects import families, subjects_of

SUBJECTS = {f"{family}/{subject.name}": subject for family in families() for subject in subjects_of(family)}
QUICK = [name for name, subject in SUBJECTS.items() if subject.examples]


@pytest.mark.cross_section
@pytest.mark.parametrize("name", QUICK)
def test_sample(toolchain, solver, name):
    fault = check_subject(toolchain, solver, SUBJECTS[name], SUBJECTS[name].examples, seed=0)
    assert fault is None, str(fault)


@pytest.mark.sweep
@pytest.mark.parametrize("name", SUBJECTS)
def test_sweep(toolchain, solver, name):
    fault = check_subject(toolchain, solver, SUBJECTS[name], SUBJECTS[name].sweep_examples, seed=1)
    assert fault is None, str(fault)
