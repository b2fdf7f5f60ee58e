"""Where the MiniZinc library and the user's cache live."""

import os
from pathlib import Path


def library_path() -> Path:
    """The folder to pass to MiniZinc's `-I`."""
    package = Path(__file__).resolve().parent
    # A wheel ships the library inside the package. A checkout has it beside the package.
    packaged = package / "mznlib"
    return packaged if packaged.is_dir() else package.parent / "mznlib"


def cache_path() -> Path:
    """The folder that `pyslide setup` unpacks into."""
    base = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".cache") / "pyslide"
