"""Internal. A plain checker for each constraint of the catalogue, in a module for each theme.

A checker has the constraint's name, with an underscore after a Python keyword. It takes the predicate's
arguments as numbers, strings, sets and lists; a matrix or a list of groups is a list of lists.
"""

import keyword
import pkgutil
from collections.abc import Callable
from importlib import import_module


def checker_of(name: str) -> Callable[..., bool]:
    spelling = name + "_" if keyword.iskeyword(name) else name
    for module in pkgutil.iter_modules(__path__):
        found: Callable[..., bool] | None = getattr(
            import_module(f"{__name__}.{module.name}"), spelling, None
        )
        if found is not None and found.__module__.startswith(__name__):
            return found
    raise LookupError(f"{name} has no checker in {__name__}")
