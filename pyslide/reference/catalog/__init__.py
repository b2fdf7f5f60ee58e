"""A plain checker for each constraint of the catalogue, in a module for each theme.

A checker has the constraint's name, with an underscore after a Python keyword or built-in name. It takes the
predicate's arguments as numbers, strings, sets and lists; a matrix or a list of groups is a list of lists.
"""

import pkgutil
from collections.abc import Callable
from functools import cache
from importlib import import_module


@cache
def checker_of(name: str) -> Callable[..., bool]:
    for module in pkgutil.iter_modules(__path__):
        members = vars(import_module(f"{__name__}.{module.name}"))
        found: Callable[..., bool] | None = members.get(f"{name}_", members.get(name))
        if getattr(found, "__module__", "").startswith(__name__) and found is not None:
            return found
    raise LookupError(f"{name} has no checker in {__name__}")
