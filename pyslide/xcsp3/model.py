"""The MiniZinc text as it grows."""

import textwrap
from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar, cast

from pyslide.xcsp3.document import Unsupported
from pyslide.xcsp3.helpers import HELPERS
from pyslide.xcsp3.names import Names

MAX_SIZE = 20_000_000
_WIDTH = 110

T = TypeVar("T")


class Model:
    def __init__(self) -> None:
        self.names = Names()
        self._includes = {"slide.mzn"}
        self._helpers: set[str] = set()
        self._lines: list[str] = []
        self._definitions: dict[tuple[str, str], str] = {}
        self._results: dict[Hashable, Any] = {}
        self._size = 0

    def spend(self, size: int) -> None:
        """Counts work before it is done, since a few bytes of XCSP3 can stand for any amount."""
        self._size += size
        if self._size > MAX_SIZE:
            raise Unsupported(f"makes the instance expand to more than the limit of {MAX_SIZE:,} terms")

    def can_spare(self, size: int) -> bool:
        """Whether there is room for an optional expansion."""
        return self._size + size < MAX_SIZE // 4

    def once(self, function: Callable[..., T], *arguments: Hashable) -> T:
        """Lets the members of a group share the work on their template."""
        key = function, arguments
        if key not in self._results:
            self._results[key] = function(*arguments)
        return cast(T, self._results[key])

    def include(self, file: str) -> None:
        self._includes.add(file)

    def add(self, item: str) -> None:
        self.spend(len(item) // 8)
        self._lines += map(_wrapped, item.split("\n"))

    def constrain(self, expression: str) -> None:
        self.add(f"constraint {expression};")

    def heading(self, text: str) -> None:
        if self._lines and self._lines[-1] and not self._lines[-1].startswith("%"):
            self._lines.append("")
        self._lines += comment(text)

    def define(self, stem: str, kind: str, value: str) -> str:
        """The name of a constant, which is declared where it is first needed."""
        if (kind, value) not in self._definitions:
            name = self._definitions[kind, value] = self.names.numbered(stem)
            self.add(f"{kind}: {name} = {value};")
        return self._definitions[kind, value]

    def helper(self, name: str) -> str:
        """The name of a helper function, which is defined where it is first needed."""
        if name not in self._helpers:
            self._helpers.add(name)
            self.add(HELPERS[name].replace("NAME", self.names.shared(name)))
        return self.names.shared(name)

    def text(self, title: str) -> str:
        includes = [f'include "{file}";' for file in sorted(self._includes)]
        return "\n".join([*comment(title), *includes, "", *self._lines, ""])


def comment(text: str) -> list[str]:
    printable = "".join(character if character.isprintable() else " " for character in text[:2000])
    return [f"% {line}" for line in textwrap.wrap(" ".join(printable.split()), _WIDTH - 2)]


def grid(rows: Iterable[Iterable[str]]) -> str:
    """A two-dimensional literal with at least one row; short rows share a line."""
    lines = [""]
    for row in rows:
        text = f" | {', '.join(row)}"
        if lines[-1] and len(lines[-1]) + len(text) > _WIDTH - 10:
            lines.append("")
        lines[-1] += text
    body = "\n ".join(lines)
    return f"[{body[1:]} |]" if len(lines) == 1 else f"\n [{body[1:]} |]"


def _wrapped(line: str) -> str:
    """Breaks at spaces. The only strings that we write are on the short lines of the output item."""
    if len(line) <= _WIDTH or '"' in line:
        return line.rstrip()
    pieces, start = [], 0
    while len(line) - start > _WIDTH - 4:
        end = line.rfind(" ", start + 20, start + _WIDTH - 4)
        if end < 0 and (end := line.find(" ", start + 20)) < 0:
            break
        pieces.append(line[start:end])
        start = end + 1
    return "\n    ".join([*pieces, line[start:]]).rstrip()
