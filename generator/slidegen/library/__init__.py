"""The generated files that are committed. Each module here that has `files()` lists some."""

import pkgutil
from collections.abc import Sequence
from importlib import import_module


def generated_files(modules: Sequence[str] = ()) -> dict[str, str]:
    """Text by path from the project's root, for the named modules or for all."""
    files: dict[str, str] = {}
    for name in modules or [module.name for module in pkgutil.iter_modules(__path__)]:
        files |= getattr(import_module(f"{__name__}.{name}"), "files", dict)()
    return files
