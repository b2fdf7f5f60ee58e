"""Internal. What the readers share: their limits, and files of whole numbers."""

import re
from pathlib import Path

from pyslide import files
from pyslide.errors import InputError

SIZE_LIMIT = 2_000_000
LARGEST_NUMBER = 1_000_000


def read_text(path: Path) -> str:
    # Old DOS editors end a file with Ctrl-Z.
    return files.read_text(path, SIZE_LIMIT).removesuffix("\x1a")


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
        return InputError(f"{self._path}:{self._line}: {message}")

    def take(self, what: str, low: int = 0, high: int = LARGEST_NUMBER) -> int:
        self._line, word = next(self._words, (self._line, ""))
        if not word:
            raise self.error(f"the file ends before {what}")
        if not re.fullmatch(r"[0-9]{1,18}", word) or not low <= int(word) <= high:
            expected = low if low == high else f"a whole number from {low} to {high:,}"
            raise self.error(f"{what} must be {expected}, not {word[:20]!r}")
        return int(word)

    def finish(self) -> None:
        self._line, word = next(self._words, (self._line, ""))
        if word:
            raise self.error(f"{word[:20]!r} follows the end of the instance; check the sizes at the top")
