from pathlib import Path

import pytest
from hypothesis.internal.conjecture import providers

from pyslide.driver.toolchain import find_toolchain

pytest_plugins = ["machine_fixtures"]

# Hypothesis mixes in constants from whatever modules are loaded, so a seed's cases would depend on the order
# of the tests. It has no setting for that.
providers._get_local_constants = lambda: providers._local_constants


def pytest_addoption(parser):
    parser.addoption("--solvers", default="gecode,chuffed", help="the solvers that must be present")
    parser.addoption("--no-mip", action="store_true", help="this MiniZinc has no MIP solver")
    parser.addoption("--public-data", type=Path, help="the folder of public instances; selects their tests")
    parser.addoption("--sweep", action="store_true", help="also run the exhaustive tests")


def pytest_generate_tests(metafunc):
    if "solver" in metafunc.fixturenames:
        metafunc.parametrize("solver", metafunc.config.getoption("solvers").split(","))
    if "mip_solver" in metafunc.fixturenames:
        metafunc.parametrize("mip_solver", ["coin-bc", pytest.param("highs", marks=pytest.mark.sweep)])


def pytest_collection_modifyitems(config, items):
    def wanted(item):
        if item.get_closest_marker("sweep") and not config.getoption("sweep"):
            return False
        if "mip_solver" in item.fixturenames and config.getoption("no_mip"):
            return False
        return "public_data" not in item.fixturenames or config.getoption("public_data") is not None

    config.hook.pytest_deselected(items=[item for item in items if not wanted(item)])
    items[:] = filter(wanted, items)


@pytest.fixture(scope="session")
def toolchain():
    return find_toolchain()


@pytest.fixture(scope="session")
def public_data(pytestconfig):
    folder = pytestconfig.getoption("public_data").resolve()
    assert folder.is_dir(), f"--public-data: {folder} is not a folder"
    return folder
