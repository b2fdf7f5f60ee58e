"""Checks single fields, whether they came from a file or from Python."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from slidegen.errors import GeneratorError
from slidegen.names import suggestion

# Chuffed's integers end at 500,000,000, and the markers lie just outside the values.
MAX_INTEGER = 100_000_000
_RANGE = re.compile(r"\s*([-+]?[0-9]{1,18})\s*\.\.\s*([-+]?[0-9]{1,18})\s*")


@contextmanager
def place(name: object) -> Iterator[None]:
    """Puts the place in front of any message raised inside."""
    try:
        yield
    except GeneratorError as error:
        error.args = (f"{name}: {error}",)
        raise


def integer(value: object, key: str, low: int = -MAX_INTEGER, high: int = MAX_INTEGER) -> int:
    if isinstance(value, bool) or not isinstance(value, int):
        raise GeneratorError(f"{key} must be a whole number, not {value!r}")
    if value < low:
        raise GeneratorError(f"{key} must be at least {low:,}, not {value}")
    if value > high:
        raise GeneratorError(f"{key} is {value:,}, above the limit of {high:,}")
    return value


def text(value: object, key: str) -> str:
    if not isinstance(value, str):
        raise GeneratorError(f"{key} must be text in quotes, not {value!r}")
    return value


def flag(value: object, key: str) -> bool:
    if not isinstance(value, bool):
        raise GeneratorError(f"{key} must be true or false, not {value!r}")
    return value


def is_list(value: object) -> bool:
    return isinstance(value, Sequence) and not isinstance(value, str | bytes)


def items(value: Any, key: str) -> Sequence[Any]:
    if not is_list(value):
        raise GeneratorError(f"{key} must be a list, not {value!r}")
    return list(value)


def table(value: object, key: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise GeneratorError(f"{key} must be a table of keys and values, not {value!r}")
    return value


def one_of(value: object, key: str, known: Iterable[str]) -> str:
    options = list(known)
    if not isinstance(value, str) or value not in options:
        advice = suggestion(str(value), options) if options else "none is declared"
        raise GeneratorError(f"unknown {key} {value!r}; {advice}")
    return value


def is_range(value: str) -> bool:
    return _RANGE.fullmatch(value) is not None


def integer_range(value: object, key: str) -> range:
    """From a Python range, or from text such as "0..3"."""
    if isinstance(value, str) and (found := _RANGE.fullmatch(value)):
        numbers = range(int(found[1]), int(found[2]) + 1)
    elif isinstance(value, range) and value.step == 1:
        numbers = value
    else:
        raise GeneratorError(f'{key} must be a range such as "0..3", not {value!r}')
    if not numbers:
        raise GeneratorError(f"{key} is the empty range {value!r}")
    integer(numbers[0], f"the start of {key}")
    integer(numbers[-1], f"the end of {key}")
    return numbers
