"""Internal. Imports the `minizinc` package, which supplies the statuses and the values' Python types.

Its `Instance` is not used to start MiniZinc. That analyses the model in an extra run without `-I`, cannot
run inside a notebook's event loop, and drops the call stack that leads from an error to the user's line.
"""

import os
import warnings

__all__ = ["MZNJSONDecoder", "MZNJSONEncoder", "MiniZincWarning", "Status", "minizinc"]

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
from minizinc.json import MZNJSONDecoder, MZNJSONEncoder
from minizinc.result import Status
