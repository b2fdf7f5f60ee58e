"""Internal. Writes numbers, sets and arrays of them as MiniZinc data."""

from collections.abc import Mapping
from typing import Any


def to_dzn(data: Mapping[str, Any]) -> str:
    return "".join(f"{name} = {_literal(value)};\n" for name, value in data.items())


def _literal(value: Any) -> str:
    if isinstance(value, int):
        return str(value).lower()
    if isinstance(value, set):
        return "{" + ", ".join(map(_literal, sorted(value))) + "}"
    if not isinstance(value, list):
        raise TypeError(f"cannot write {value!r} as MiniZinc data")
    if value and isinstance(value[0], list):
        return "[|\n" + " |\n".join("  " + ", ".join(map(_literal, row)) for row in value) + " |]"
    return "[" + ", ".join(map(_literal, value)) + "]"
