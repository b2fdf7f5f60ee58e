"""Sliding and reifiable global constraints for MiniZinc: the driver and command line."""

from importlib import import_module
from typing import TYPE_CHECKING

from pyslide.errors import InputError, ModelError, PyslideError, SolverError, ToolError
from pyslide.paths import library_path

__all__ = [
    "InputError",
    "ModelError",
    "PyslideError",
    "Result",
    "SolverError",
    "Status",
    "ToolError",
    "instance",
    "library_path",
    "solve",
]

if TYPE_CHECKING:
    from pyslide.driver.api import instance, solve
    from pyslide.driver.package import Status
    from pyslide.driver.result import Result
else:
    # These need the `minizinc` package, whose import starts a process. Most commands never use them.
    def __getattr__(name: str) -> object:
        if name in ("Result", "Status", "instance", "solve"):
            return getattr(import_module("pyslide.driver.api"), name)
        raise AttributeError(f"module 'pyslide' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
