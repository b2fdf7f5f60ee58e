import pytest

from pyslide.bench.families import FAMILIES
from pyslide.bench.family import Instance
from pyslide.bench.runner import Run, perform

LONG_ENOUGH = 500


@pytest.fixture
def optimum():
    """The proved optimum of a benchmark's model on the data, whose roster the family's checker has passed."""

    def find(family, encoding, solver, data):
        assert solver in FAMILIES[family].encoding(encoding).solvers
        record = perform(Run(family, Instance("own", "test", data), encoding, solver, LONG_ENOUGH)).record
        assert record.status in ("solved", "unsatisfiable"), record.message
        return record.objective if record.status == "solved" else None

    return find
