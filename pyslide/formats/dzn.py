"""Internal. Writes numbers, sets and arrays of them as MiniZinc data."""

from collections.abc import Mapping
from typing import Any


def to_dzn(data: Mapping[str, Any]) -> str:
    """MiniZinc data from integers, Booleans, sets, and lists of them in up to three dimensions."""
    return "".join(f"{name} = {_literal(value)};\n" for name, value in data.items())


def _literal(value: Any) -> str:
    if isinstance(value, int):
        return str(value).lower()
    if isinstance(value, set):
        return "{" + ", ".join(map(_literal, sorted(value))) + "}"
    if not isinstance(value, list):
        raise TypeError(f"cannot write {value!r} as MiniZinc data")
    if value and isinstance(value[0], list) and value[0] and isinstance(value[0][0], list):
        ranges = ", ".join(f"1..{len(level)}" for level in (value, value[0], value[0][0]))
        planes = (", ".join(_literal(cell) for row in plane for cell in row) for plane in value)
        return f"array3d({ranges}, [\n  " + ",\n  ".join(planes) + "])"
    if value and isinstance(value[0], list):
        return "[|\n" + " |\n".join("  " + ", ".join(map(_literal, row)) for row in value) + " |]"
    return "[" + ", ".join(map(_literal, value)) + "]"
