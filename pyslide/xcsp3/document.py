"""Reads an XML file, plain or compressed, into elements that know their line and their use."""

import io
import lzma
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from pyslide import files
from pyslide.errors import InputError

MAX_BYTES = 64 * 2**20
MAX_ELEMENTS = 1_000_000
MAX_DEPTH = 100

_REMARKS = frozenset({"id", "note", "class"})
_COMPRESSED = (b"\xfd7zXZ\0", b"\x5d\0\0")
_OTHER_ARCHIVES = {b"\x1f\x8b": "gzip", b"BZh": "bzip2", b"PK\3\4": "zip"}
_LEGACY_ENCODING = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["'](?!utf)""", re.IGNORECASE)


class Unsupported(Exception):
    """A fault in some text, raised where its line is unknown. `Element.blamed` adds the line."""


@dataclass(eq=False, slots=True)
class Element:
    """Reading a part marks it, so that `refuse_unread` can find what would otherwise be skipped."""

    source: Path
    line: int
    tag: str
    attributes: dict[str, str]
    children: list["Element"] = field(default_factory=list)
    content: str = ""
    _read: tuple[str, ...] = ()

    def error(self, message: str) -> InputError:
        return InputError(f"{self.source}:{self.line}: <{self.tag}> {message}")

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except Unsupported as fault:
            raise self.error(str(fault)) from None

    def text(self) -> str:
        self._mark("#text")
        return self.content

    def attribute(self, name: str, default: str = "") -> str:
        self._mark(name)
        return self.attributes.get(name, default).strip()

    def choice(self, name: str, *choices: str) -> str:
        """An attribute with few values, of which the first is the default."""
        value = self.attribute(name, choices[0])
        if value not in choices:
            raise self.error(f'{name}="{value}" is not supported; expected {", ".join(choices)}')
        return value

    def flag(self, name: str) -> bool:
        return self.choice(name, "false", "true", "0", "1") in ("true", "1")

    def number(self, name: str, default: int) -> int:
        value = self.attribute(name, str(default))
        if not re.fullmatch(r"[-+]?[0-9]{1,9}", value):
            raise self.error(f'{name}="{value}" is not an integer')
        return int(value)

    def all(self, *tags: str) -> list["Element"]:
        """The children with one of these tags, or every child."""
        found = [child for child in self.children if not tags or child.tag in tags]
        for child in found:
            child._mark("#element")
        return found

    def optional(self, tag: str) -> "Element | None":
        found = self.all(tag)
        if len(found) > 1:
            raise found[1].error(f"is not supported more than once in <{self.tag}>")
        return found[0] if found else None

    def one(self, tag: str) -> "Element":
        found = self.optional(tag)
        if found is None:
            present = ", ".join(dict.fromkeys(f"<{child.tag}>" for child in self.children))
            raise self.error(f"needs <{tag}>" + (f", but has only {present}" if present else ""))
        return found

    def one_or_self(self, tag: str) -> "Element":
        """XCSP3 lets an element leave out the tags of an only child."""
        return self.one(tag) if self.children else self

    def refuse_attributes(self, *known: str) -> None:
        for name, value in self.attributes.items():
            if name not in known and name not in _REMARKS and not name.startswith(("xmlns", "xsi:")):
                raise self.error(f'{name}="{value}" is not supported')

    def refuse_unread(self) -> None:
        self.refuse_attributes(*self._read)
        if self.content and "#text" not in self._read:
            raise self.error(f"holds unexpected text: {excerpt(self.content)}")
        for child in self.children:
            if "#element" not in child._read:
                raise child.error(f"is not supported in <{self.tag}>")
            child.refuse_unread()

    def _mark(self, part: str) -> None:
        if part not in self._read:
            self._read += (part,)


def excerpt(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:40] + "...")


def read(path: Path) -> Element:
    content = _decompressed(files.read_bytes(path, MAX_BYTES), path)
    if _LEGACY_ENCODING.match(content):
        return _parse(content, path, lines_before=0)
    text = files.decode(content, path)
    trimmed = text.lstrip()
    return _parse(trimmed, path, lines_before=text.count("\n", 0, len(text) - len(trimmed)))


def _decompressed(content: bytes, path: Path) -> bytes:
    for mark, name in _OTHER_ARCHIVES.items():
        if content.startswith(mark):
            raise InputError(f"{path}: is compressed with {name}, not lzma or xz; unpack it first")
    if not content.startswith(_COMPRESSED):
        return content
    try:
        with lzma.open(io.BytesIO(content)) as file:
            content = file.read(MAX_BYTES + 1)
    except (lzma.LZMAError, EOFError, MemoryError) as error:
        raise InputError(f"{path}: cannot decompress it: {error or 'out of memory'}") from error
    if len(content) > MAX_BYTES:
        raise InputError(f"{path}: decompresses to more than the limit of {MAX_BYTES:,} bytes")
    return content


def _parse(document: str | bytes, path: Path, lines_before: int) -> Element:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    top = Element(path, 0, "", {})
    unclosed: list[tuple[Element, list[str]]] = [(top, [])]
    count = 0

    def refusal(message: str) -> InputError:
        return InputError(f"{path}:{lines_before + parser.CurrentLineNumber}: {message}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        if count > MAX_ELEMENTS:
            raise refusal(f"more than the limit of {MAX_ELEMENTS:,} elements")
        if len(unclosed) > MAX_DEPTH:
            raise refusal(f"<{tag}> is nested deeper than the limit of {MAX_DEPTH}")
        element = Element(path, lines_before + parser.CurrentLineNumber, tag, attributes)
        unclosed[-1][0].children.append(element)
        unclosed.append((element, []))

    def end(_tag: str) -> None:
        element, pieces = unclosed.pop()
        element.content = "".join(pieces).strip()

    # Entities can only be declared there, so none is ever expanded or fetched.
    def document_type(*_details: object) -> None:
        raise refusal("<!DOCTYPE> is not supported")

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda text: unclosed[-1][1].append(text)
    parser.StartDoctypeDeclHandler = document_type
    try:
        parser.Parse(document, True)
    except expat.ExpatError as error:
        raise refusal(f"not well-formed XML: {expat.ErrorString(error.code)}") from error
    except (LookupError, ValueError) as error:
        raise refusal(f"{error}; save the file as UTF-8") from error
    return top.children[0]
