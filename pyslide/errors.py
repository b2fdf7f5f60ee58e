"""The errors that a user can see. The command line prints them and exits with status 2."""


class PyslideError(Exception):
    """The base of every error that pyslide raises on purpose."""


class InputError(PyslideError):
    """Bad input. The message names the cause and the place."""


class ToolError(PyslideError):
    """MiniZinc or a solver is missing or unusable."""
