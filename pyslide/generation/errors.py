"""Internal. The generator has an exception of its own, because it does not import pyslide."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pyslide.errors import InputError
from slidegen.errors import GeneratorError


@contextmanager
def input_errors(source: object = None) -> Iterator[None]:
    """Turns the generator's errors into ours, naming the file if there is one."""
    try:
        yield
    except GeneratorError as error:
        raise InputError(f"{source}: {error}" if isinstance(source, str | Path) else str(error)) from error
