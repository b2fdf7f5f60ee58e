"""Internal. What the readers share: their limits, files of whole numbers, and lines of fields."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from pyslide import files
from pyslide.errors import InputError

File = str | os.PathLike[str]

SIZE_LIMIT = 2_000_000
LARGEST_NUMBER = 1_000_000
# People times days times shifts. A short file can ask for tables of any size.
MOST_CELLS = 5_000_000


def read_text(path: Path) -> str:
    # Old DOS editors end a file with Ctrl-Z.
    return files.read_text(path, SIZE_LIMIT).removesuffix("\x1a")


class Line(NamedTuple):
    """The fields of one line. Each mistake in them is reported with the file and the line."""

    path: Path
    place: int
    fields: list[str]

    def error(self, message: str) -> InputError:
        return InputError(f"{self.path}:{self.place}: {message}")

    def word(self, index: int, what: str) -> str:
        if index >= len(self.fields) or not self.fields[index]:
            raise self.error(f"{what} is missing")
        return self.fields[index]

    def number(self, index: int, what: str, low: int = 0, high: int = LARGEST_NUMBER) -> int:
        word = self.word(index, what)
        # One of the public shift scheduling files has a requirement of -0.
        if not re.fullmatch(r"-?[0-9]{1,18}", word) or not low <= int(word) <= high:
            expected = low if low == high else f"a whole number from {low} to {high:,}"
            raise self.error(f"{what} must be {expected}, not {word[:20]!r}")
        return int(word)

    def choice(self, index: int, what: str, names: Sequence[str]) -> int:
        """The position of the field among the names, from 0."""
        word = self.word(index, what)
        if word not in names:
            known = ", ".join(names[:8]) + (", ..." if len(names) > 8 else "")
            raise self.error(f"{what} must be one of {known}, not {word[:20]!r}")
        return names.index(word)

    def at_most(self, count: int) -> None:
        if len(self.fields) > count:
            raise self.error(f"{self.fields[count][:20]!r} follows the last field of the line")

    def part(self, fields: list[str]) -> "Line":
        """Pieces of this line, to be read as fields."""
        return self._replace(fields=[field.strip() for field in fields])


def distinct_names(lines: Sequence[Line], what: str) -> list[str]:
    """The first field of each line."""
    names: dict[str, None] = {}
    for line in lines:
        if (name := line.word(0, f"the name of the {what}")) in names:
            raise line.error(f"the {what} {name[:20]!r} is given twice")
        names[name] = None
    return list(names)


class Numbers:
    """The whole numbers of a file, in order. A line that starts with # or % is a comment."""

    def __init__(self, path: Path) -> None:
        self._path = path
        lines = read_text(path).split("\n")
        self._words = (
            (number, word)
            for number, line in enumerate(lines, 1)
            if not line.lstrip().startswith(("#", "%"))
            for word in line.split()
        )
        self._line = 1

    def error(self, message: str) -> InputError:
        return Line(self._path, self._line, []).error(message)

    def take(self, what: str, low: int = 0, high: int = LARGEST_NUMBER) -> int:
        self._line, word = next(self._words, (self._line, ""))
        if not word:
            raise self.error(f"the file ends before {what}")
        return Line(self._path, self._line, [word]).number(0, what, low, high)

    def finish(self) -> None:
        self._line, word = next(self._words, (self._line, ""))
        if word:
            raise self.error(f"{word[:20]!r} follows the end of the instance; check the sizes at the top")
