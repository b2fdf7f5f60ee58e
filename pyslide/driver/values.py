"""Puts Python's usual values, and JSON's numbers, in the forms that MiniZinc reads."""

import dataclasses
import math
import re
from collections.abc import Callable, Iterable, Mapping, Set
from decimal import Decimal
from enum import Enum, EnumMeta
from fractions import Fraction
from typing import Any

from pyslide.driver.package import minizinc
from pyslide.errors import InputError

Declared = Callable[[], Any]
"""Gives MiniZinc's description of a parameter's type. That takes a run, so it is asked only if needed."""

_PLAIN = {int, float, bool, str}
_EXPONENT_OR_LONG = re.compile(rb"\d[eE][-+]?\d|\d{10}")
_STRING_OR_NUMBER = re.compile(rb'"(?:[^"\\]|\\.)*"|(-?\d+)(\.\d+)?([eE][-+]?\d+)?')


def encodable(value: Any, declared: Declared) -> Any:
    """The value in a form that the `minizinc` package writes as JSON."""
    if isinstance(value, EnumMeta):
        return [{"e": member.name} for member in list[Any](value)]
    if isinstance(value, Enum):
        # A member of an IntEnum or a StrEnum is also a plain value. The model says which is meant.
        is_plain = isinstance(value, int | float | str) and "enum_type" not in declared()
        return value.value if is_plain else {"e": value.name}
    if isinstance(value, str | bytes | int | float | range | minizinc.AnonEnum | minizinc.ConstrEnum):
        return value
    if isinstance(value, Decimal | Fraction):
        return float(value)
    if dataclasses.is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {name: encodable(item, _field(declared, name)) for name, item in value.items()}
    if isinstance(value, set | frozenset):
        return {"set": [encodable(item, declared) for item in value]}
    if hasattr(value, "__array__"):
        return encodable(value.__array__().tolist(), declared)
    if isinstance(value, Iterable):
        items = [
            item if type(item) in _PLAIN else encodable(item, _field(declared, index))
            for index, item in enumerate(value)
        ]
        return {"set": items} if isinstance(value, Set) and declared().get("set") else items
    return value


def _field(declared: Declared, key: str | int) -> Declared:
    """The type of a part: a field of a record or a tuple, or an element of an array."""

    def part() -> Any:
        whole = declared()
        if whole.get("dim"):
            return whole | {"dim": whole["dim"] - 1}
        fields = whole.get("field_types")
        if fields is None:
            return whole
        return dict(enumerate(fields) if isinstance(fields, list) else fields).get(key, {})

    return part


def readable_json(text: bytes, source: object) -> bytes:
    """MiniZinc refuses 1e+20, and before 2.7 any exponent. A whole number past 32 bits it silently cuts."""

    def readable(found: re.Match[bytes]) -> bytes:
        if found[1] is None or (found[2] and not found[3]):
            return found[0]
        if not found[3]:
            if len(found[1]) > 11 or not -(2**31) <= int(found[1]) < 2**31:
                raise InputError(
                    f"{source}: MiniZinc would misread {found[1][:30].decode()}, as it takes 32 bits of "
                    "a whole number in JSON or Python data; give it in a .dzn file"
                )
            return found[0]
        if math.isinf(number := float(found[0])):
            return found[0]
        digits = format(Decimal(repr(number)), "f")
        return (digits if "." in digits else f"{digits}.0").encode()

    return _STRING_OR_NUMBER.sub(readable, text) if _EXPONENT_OR_LONG.search(text) else text
