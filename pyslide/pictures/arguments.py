"""Internal. Checks the grid and the names that a user asks to have drawn."""

from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from itertools import islice

from pyslide.errors import InputError

_MOST_CELLS = 200_000


def rows_of(grid: object, argument: str) -> list[list[object]]:
    entries = _entries(grid)
    if entries is None:
        raise InputError(f"{argument} must be a list of rows, or one row, not a {type(grid).__name__}")
    rows: list[list[object]] = []
    cells = 0
    for number, entry in enumerate(entries, 1):
        if (row := _entries(entry)) is None:
            continue
        if any(_entries(cell) is not None for cell in row):
            raise InputError(f"{argument}: row {number} holds a list; draw two dimensions at a time")
        rows.append(row)
        if (cells := cells + len(row)) > _MOST_CELLS:
            break
    if max(cells, len(entries)) > _MOST_CELLS:
        raise InputError(f"{argument}: a picture has at most {_MOST_CELLS:,} cells")
    if 0 < len(rows) < len(entries):
        raise InputError(f"{argument} mixes rows and single values")
    if not any(rows or [entries]):
        raise InputError(f"{argument} is empty")
    return rows or [entries]


def _entries(value: object) -> list[object] | None:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return None
    return list(islice(value, _MOST_CELLS + 1))


def name_of(shift: object) -> str:
    return shift.name if isinstance(shift, Enum) else str(shift)


def captions_of(names: Sequence[str] | None, count: int, what: str) -> list[str]:
    captions = [name_of(name) for name in (range(1, count + 1) if names is None else names)]
    if len(captions) != count:
        raise InputError(f"names must have one name for each {what}: {count}, not {len(captions)}")
    return captions
