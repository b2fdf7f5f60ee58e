"""Fixtures for files, and for machines with other homes, MiniZincs and solvers than this one."""

import json
import os
import shlex

import pytest

from pyslide.driver.toolchain import VARIABLE


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def script(write):
    def script(name, body):
        path = write(name, f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        return path

    return script


@pytest.fixture
def home(tmp_path, monkeypatch, toolchain):
    """An empty home and cache, for this process and those that it starts."""
    folder = tmp_path / "a user's home"
    folder.mkdir()
    monkeypatch.setenv(VARIABLE, str(toolchain.executable))
    monkeypatch.setenv("HOME", str(folder))
    # No test may reach the real release.
    monkeypatch.setenv("PYSLIDE_RELEASES", (tmp_path / "no releases").as_uri())
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    return folder


@pytest.fixture
def bare_machine(home, tmp_path, monkeypatch):
    """No MiniZinc is named or set up, and PATH has none. Gives the folder that comes first on PATH."""
    first, tools = tmp_path / "first", tmp_path / "tools"
    first.mkdir()
    tools.mkdir()
    for folder in map(os.scandir, filter(os.path.isdir, os.defpath.split(os.pathsep))):
        for program in list(folder):
            if program.name != "minizinc" and not (tools / program.name).is_symlink():
                (tools / program.name).symlink_to(program.path)
    monkeypatch.setenv("PATH", f"{first}{os.pathsep}{tools}")
    monkeypatch.delenv(VARIABLE)
    return first


@pytest.fixture
def minizinc_like(script, toolchain):
    """Writes a `minizinc` that is the real one, except that it may lack Chuffed or claim another version."""

    def minizinc_like(folder, *, chuffed=True, version=None):
        lines = [] if chuffed else ['case "$*" in *chuffed*) exit 1;; esac']
        if version:
            lines.append(
                f'[ "$1" = --version ] && exec echo MiniZinc to FlatZinc converter, version {version}'
            )
        return script(
            folder / "minizinc", "\n".join([*lines, f'exec {shlex.quote(str(toolchain.executable))} "$@"'])
        )

    return minizinc_like


@pytest.fixture
def fake_solver(script, write, monkeypatch):
    """Adds a solver whose program is the given shell text."""

    def fake_solver(name, body, **more):
        entry = {"id": f"test.{name}", "name": name, "version": "1", "stdFlags": ["-a", "-t", "-s"]}
        entry |= {"executable": str(script(f"solvers/{name}", body)), **more}
        monkeypatch.setenv("MZN_SOLVER_PATH", str(write(f"solvers/{name}.msc", json.dumps(entry)).parent))
        return name

    return fake_solver
