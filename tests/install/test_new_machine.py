"""What `make` does where Debian's development packages are not installed."""

import subprocess
import sys

import pytest

from pyslide.install.systems import is_debian
from support import ROOT


@pytest.fixture
def need(script, tmp_path):
    """Runs `.ci/need` as the given user, on a machine that has `make` and an apt that only takes notes."""

    def need(user, *programs):
        script("bin/make", "")
        script("bin/id", f"echo {user}")
        script("bin/apt-get", 'echo "apt-get $*"')
        command = [ROOT / ".ci" / "need", *programs]
        return subprocess.run(command, env={"PATH": str(tmp_path / "bin")}, capture_output=True, text=True)

    return need


def test_only_what_is_missing_is_installed(need):
    assert need(0, "make").stdout == ""
    finished = need(0, "git", "make", "python3")
    assert finished.returncode == 0
    assert finished.stdout.endswith("ca-certificates git python3\n")


def test_other_users_are_told_what_to_install(need):
    finished = need(1000, "git", "make")
    assert (finished.returncode, finished.stdout) == (2, "")
    assert finished.stderr.endswith("sudo apt-get install git\n")


@pytest.mark.sweep
@pytest.mark.skipif(not is_debian(), reason="set-up is automatic only on Debian")
def test_an_environment_gets_pip_without_python3_venv(tmp_path):
    # -S hides every installed package, as on a machine that has none.
    code = (
        "import runpy, sys; sys.modules['ensurepip'] = None;"
        "runpy.run_module('pyslide.install.environment', run_name='__main__')"
    )
    printed = subprocess.check_output([sys.executable, "-S", "-c", code, tmp_path], cwd=ROOT, text=True)
    assert "Downloading pip" in printed
    assert str(tmp_path) in subprocess.check_output([tmp_path / "bin" / "pip", "--version"], text=True)
