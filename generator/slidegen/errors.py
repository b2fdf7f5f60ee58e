"""Internal. The generator's one exception."""


class GeneratorError(Exception):
    """Bad input. The message names the cause and the place."""
