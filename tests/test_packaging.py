"""Installs the project outside the checkout, with only the dependencies that it declares."""

import json
import os
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest

from pyslide.driver.toolchain import VARIABLE
from support import ROOT

MODEL = """include "calm.mzn"; include "slide.mzn";
array[1..4] of var 0..2: x;
constraint calm(x) /\\ slide(x, [| 0, 1 | 1, 0 | 1, 2 | 0, 2 | 2, 0 |]);
"""


def call(*words, **options):
    finished = subprocess.run(list(map(str, words)), capture_output=True, text=True, timeout=900, **options)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    # Built by way of the source archive, which so is tested too.
    folder = tmp_path_factory.mktemp("dist")
    call(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    return next(folder.glob("*.whl"))


def test_the_wheel_puts_only_our_two_packages_at_the_top(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {name.partition("/")[0] for name in names if ".dist-info/" not in name} == {"pyslide", "slidegen"}
    assert any(name.endswith("/LICENSE") for name in names)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_generates_and_solves(source, request, tmp_path, toolchain, write):
    # The git URL sees only what is committed.
    requirement = request.getfixturevalue("wheel") if source == "wheel" else f"git+{ROOT.as_uri()}"
    programs = tmp_path / "venv" / "bin"
    venv.create(programs.parent, symlinks=True)
    call(sys.executable, "-m", "pip", "--python", programs / "python", "install", "--no-compile", requirement)

    def pyslide(*words):
        environment = {**os.environ, VARIABLE: str(toolchain.executable), "PYTHONPATH": ""}
        environment["XDG_CACHE_HOME"] = str(tmp_path / "cache")
        return call(programs / "pyslide", *words, cwd=tmp_path, env=environment)

    assert Path(pyslide("path").strip()).is_relative_to(programs.parent.resolve())
    pyslide("generate", "--name", "calm", "--arity", 2, "--holds", "abs(w[1] - w[2]) <= 1", "-o", "rules")
    for solver in ("gecode", "chuffed", "slide-cg"):
        printed = pyslide(
            "solve", write("m.mzn", MODEL), "-I", "rules", "--solver", solver, "--all", "--json"
        )
        found = sorted(solution["x"] for solution in json.loads(printed)["solutions"])
        assert found == [[0, 1, 0, 1], [1, 0, 1, 0], [1, 0, 1, 2]]
