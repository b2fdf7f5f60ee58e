"""The registry. Each module here is a family, and lists its constraints in `SUBJECTS`."""

import pkgutil
from importlib import import_module

from pyslide.check.case import Subject


def families() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__))


def subjects_of(family: str) -> list[Subject]:
    return list(import_module(f"{__name__}.{family}").SUBJECTS)
