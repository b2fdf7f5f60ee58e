"""`python -m pyslide.install.environment DIR` makes the virtual environment that `make` uses.

It runs before anything is installed, so it uses the standard library alone.
"""

import importlib.util
import sys
import tempfile
import venv
from pathlib import Path

from pyslide.driver import process
from pyslide.errors import ToolError
from pyslide.install import apt
from pyslide.install.systems import DEFAULT_SUITE, is_debian

_PIP_PACKAGE = "python3-pip-whl"


def create(folder: Path) -> None:
    # Debian moves `ensurepip` into python3-venv, which only root can install.
    has_ensurepip = importlib.util.find_spec("ensurepip") is not None
    venv.create(folder, symlinks=True, with_pip=has_ensurepip)
    python = folder / "bin" / "python"
    if process.run([python, "-m", "pip", "--version"]).returncode != 0:
        _add_debians_pip(python)


def _add_debians_pip(python: Path) -> None:
    if not is_debian():
        raise ToolError(f"{sys.executable} lacks the module ensurepip; install your system's package for it")
    print(f"Downloading pip from Debian {DEFAULT_SUITE}...", flush=True)
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        packages = apt.download(DEFAULT_SUITE, [_PIP_PACKAGE], Path(scratch, "apt"))
        apt.unpack([path for path in packages if path.name.startswith(_PIP_PACKAGE)], Path(scratch, "root"))
        wheel = next(Path(scratch, "root").rglob("pip-*.whl"))
        finished = process.run([python, wheel / "pip", "--isolated", "install", "--no-index", wheel])
    if finished.returncode != 0:
        raise ToolError(f"cannot install pip: {finished.stderr.strip()}")


if __name__ == "__main__":
    try:
        create(Path(sys.argv[1]))
    except ToolError as error:
        print(f"pyslide: {error}", file=sys.stderr)
        sys.exit(2)
