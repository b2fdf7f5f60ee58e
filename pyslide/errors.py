"""The errors that a user can see. The command line prints them and exits with status 2."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pyslide.driver.result import Result


class PyslideError(Exception):
    """The base of every error that pyslide raises on purpose."""


class InputError(PyslideError):
    """Bad input. The message names the cause and the place."""


class ModelError(InputError):
    """MiniZinc rejected the model or its data, at `file` and `line` where it named a place."""

    def __init__(self, message: str, file: Path | None = None, line: int | None = None) -> None:
        super().__init__(message)
        self.file = file
        self.line = line


class ToolError(PyslideError):
    """MiniZinc or a solver is missing or unusable."""


class SolverError(ToolError):
    """The solver crashed. `result` has the status ERROR, and what had been found by then."""

    def __init__(self, message: str, result: "Result | None" = None) -> None:
        super().__init__(message)
        self.result = result
