import pytest

from pyslide.bench.families import car_sequencing
from pyslide.bench.runner import Run, perform


@pytest.mark.parametrize("name", ["60-01", "70-05", "80-09", "90-05"])
def test_the_model_solves_csplib_files(name, solver, public_data):
    (instance,) = (one for one in car_sequencing.instances(public_data) if one.name == name)
    assert (instance.data["cars"], instance.satisfiable) == (200, True)
    assert perform(Run("car-sequencing", instance, "slide-among", solver, 500)).record.status == "solved"
