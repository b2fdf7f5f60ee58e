"""Imports the `minizinc` package, whatever the state of the MiniZinc on PATH."""

import os
import warnings

__all__ = ["MZNJSONEncoder", "MiniZincWarning", "Status", "minizinc"]

# On import the package tries the MiniZinc on PATH, which need not be the one that we use.
with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
    try:
        import minizinc
    except (AssertionError, OSError):
        _path = os.environ.pop("PATH", "")
        try:
            import minizinc
        finally:
            os.environ["PATH"] = _path

from minizinc.error import MiniZincWarning
from minizinc.json import MZNJSONEncoder
from minizinc.result import Status
