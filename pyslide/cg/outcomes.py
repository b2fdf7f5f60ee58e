"""The two ways in which preparing a model can end early."""


class Infeasible(Exception):
    """The model is proved to have no solution."""


class Unsupported(Exception):
    """The model needs a complete solver. The message says why, as the end of a sentence."""
