"""Internal. Reads a rotating workforce instance."""

import re
from pathlib import Path
from typing import Any

from pyslide.errors import InputError
from pyslide.formats.text import LARGEST_NUMBER, File, read_text

_STRING = r'"(?:\\.|[^"\\\n])*"'
_COMMENT = re.compile(rf"({_STRING})|%[^\n]*|/\*.*?(?:\*/|\Z)", re.DOTALL)
_ITEM = re.compile(rf'(?:{_STRING}|[^;"]|")+')
_ASSIGNMENT = re.compile(r"\s*(\w+)\s*=(?:[^\[]*\[(.*)\][\s)]*|(.*))", re.DOTALL)
_WORD = re.compile(rf"{_STRING}|[^\s,|]+")


class _Assignments:
    """The items of a MiniZinc data file, each as a flat list of literals."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._items: dict[str, tuple[int, list[str]]] = {}
        text = read_text(path)
        line = 1
        for item in _ITEM.findall(_COMMENT.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)):
            starts = line + item[: len(item) - len(item.lstrip())].count("\n")
            line += item.count("\n")
            if found := _ASSIGNMENT.fullmatch(item):
                if found[1] in self._items:
                    raise InputError(f"{path}:{starts}: {found[1]} is given twice")
                self._items[found[1]] = starts, _WORD.findall(found[2] or found[3] or "")
            elif item.strip():
                raise InputError(f"{path}:{starts}: expected NAME = VALUE;")

    def number(self, name: str, low: int = 0) -> int:
        return self.numbers(name, 1, low)[0]

    def numbers(self, name: str, size: int, low: int = 0, high: int = LARGEST_NUMBER) -> list[int]:
        words = self._words(name, size)
        for word in words:
            if not re.fullmatch(r"[0-9]{1,18}", word) or not low <= int(word) <= high:
                raise self._error(name, f"takes whole numbers from {low} to {high:,}, not {word[:20]!r}")
        return list(map(int, words))

    def rows(self, name: str, height: int, width: int, low: int, high: int) -> list[list[int]]:
        cells = self.numbers(name, height * width, low, high)
        return [cells[at : at + width] for at in range(0, len(cells), width)]

    def strings(self, name: str, size: int) -> list[str]:
        words = self._words(name, size)
        for word in words:
            if not re.fullmatch(r'"[^"\\]+"', word):
                raise self._error(name, f"takes plain names in double quotes, not {word[:20]!r}")
        return [word[1:-1] for word in words]

    def _words(self, name: str, size: int) -> list[str]:
        if name not in self._items:
            raise InputError(f"{self._path}: {name} is missing")
        if len(words := self._items[name][1]) != size:
            raise self._error(name, f"has {len(words)} entries, and must have {size}")
        return words

    def _error(self, name: str, message: str) -> InputError:
        return InputError(f"{self._path}:{self._items[name][0]}: {name} {message}")


def read_workforce(path: File) -> dict[str, Any]:
    """The data of models/rotating_workforce."""
    given = _Assignments(Path(path))
    sizes = ("scheduleLength", "numberEmployees", "numberShifts")
    data: dict[str, Any] = {name: given.number(name, 1) for name in sizes}
    days, employees, shifts = data.values()
    data["shiftNames"] = given.strings("shiftNames", shifts)
    for name in ("minDaysOff", "maxDaysOff", "minDaysWork", "maxDaysWork"):
        data[name] = given.number(name)
    for name in ("minDaysShift", "maxDaysShift"):
        data[name] = given.numbers(name, shifts)
    data["requirements"] = given.rows("requirements", shifts, days, 0, employees)
    for width in (2, 3):
        pairs = data[f"numberForbiddenShifts{width}"] = given.number(f"numberForbiddenShifts{width}")
        data[f"forbiddenShifts{width}"] = given.rows(f"forbiddenShifts{width}", pairs, 2, 1, shifts)
    return data
