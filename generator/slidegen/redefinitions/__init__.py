"""The `fzn_*` files that replace standard ones. The TOML files here declare them; their logic is in mznlib.

Each `[[predicate]]` has these keys. In any of them, `$word` stands for an entry of the file's `[words]`
table, or of the current table in `each`.

    name        Its name. Without `parameters`, the entry only adds includes and a note to its file.
    file        Its file without `.mzn`, if that is not its name.
    into        The folders of mznlib that get the file, if not just mznlib itself.
    each        Tables of words. There is one predicate for each.
    include     What the body needs, and all that the standard file includes, on which a model may rely.
    note        A comment for the top of the file.
    parameters  Such as "var int[] xs, int?[,] d, set F". MiniZinc 2.10 requires the standard names.
    body        Its definition, or else one of the next two, which add the Boolean parameter b.
    holds       What b is equivalent to.
    implies     What b implies.
    also        A redundant constraint beside `holds`.
    yields      The standard library lacks this predicate, so a model or a solver may define it too.
"""

import tomllib
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import resources
from posixpath import normpath
from string import Template
from typing import Any

from slidegen.render import render_file

_SHORT_TYPES = {"set": "set of int", "int?": "opt int", "float?": "opt float"}


@dataclass(frozen=True)
class _Entry:
    name: str = ""
    file: str = ""
    include: tuple[str, ...] = ()
    note: str = ""
    parameters: str = ""
    body: str = ""
    holds: str = ""
    implies: str = ""
    also: str = ""
    yields: bool = False

    @property
    def included(self) -> tuple[str, ...]:
        return self.include + ("slide/support/passes.mzn",) * bool(self.holds)

    @property
    def declared_parameters(self) -> list[str]:
        return [_declaration(text) for text in self.parameters.split(", ")]


def files() -> dict[str, str]:
    """Text by path from the project's root."""
    entries: dict[str, list[_Entry]] = defaultdict(list)
    for folder, entry in _entries():
        entries[normpath(f"mznlib/{folder}/{entry.file or entry.name}.mzn")].append(entry)
    return {path: render_file("redefinitions/file.mzn.j2", entries=group) for path, group in entries.items()}


def _entries() -> Iterator[tuple[str, _Entry]]:
    sources = [path for path in resources.files(__name__).iterdir() if path.name.endswith(".toml")]
    for source in sorted(sources, key=lambda path: path.name):
        declared = tomllib.loads(source.read_text(encoding="utf-8"))
        for table in declared["predicate"]:
            folders = table.pop("into", ["."])
            for words in table.pop("each", [{}]):
                known = declared.get("words", {}) | words
                entry = _Entry(**{key: _filled(value, known) for key, value in table.items()})
                yield from ((folder, entry) for folder in folders)


def _filled(value: Any, words: Mapping[str, str]) -> Any:
    if isinstance(value, list):
        return tuple(_filled(item, words) for item in value)
    while isinstance(value, str) and "$" in value:
        value = Template(value).substitute(words)
    return value


def _declaration(text: str) -> str:
    *var, kind, name = text.split()
    scalar, bracket, commas = kind.removesuffix("]").partition("[")
    array = f"array[{'int, ' * len(commas)}int] of " if bracket else ""
    return f"{array}{' '.join([*var, _SHORT_TYPES.get(scalar, scalar)])}: {name}"
