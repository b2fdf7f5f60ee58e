"""Internal. The generator's exceptions."""


class GeneratorError(Exception):
    """Bad input. The message names the cause and the place."""


class TooLargeError(GeneratorError):
    """Past a size limit. A caller that has a cheaper way catches it."""
