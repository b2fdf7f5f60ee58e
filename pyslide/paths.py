"""Where the MiniZinc library lives."""

from pathlib import Path


def library_path() -> Path:
    """The folder to pass to MiniZinc's `-I`."""
    package = Path(__file__).resolve().parent
    packaged = package / "mznlib"
    return packaged if packaged.is_dir() else package.parent / "mznlib"
