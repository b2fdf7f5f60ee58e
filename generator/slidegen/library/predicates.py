"""Internal. The reference of slide.mzn, from its doc comments."""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from slidegen.render import render

_LIBRARY = Path(__file__).resolve().parents[3] / "mznlib"
_HEADING = re.compile(r"/\*\*\* (.*?)\. *(.*?) *\*/", re.DOTALL)
_DOCUMENTED = re.compile(
    r"/\*\* (?P<meaning>.*?)\n +Strength: (?P<strength>.*?)\n +Size: (?P<size>.*?)\n\*/\n"
    r"(?P<signature>(?:predicate|function[^:]*:) (?P<name>\w+)\(.*?\))(?: :: no_cse)? =",
    re.DOTALL,
)


@dataclass(frozen=True)
class _Section:
    file: str
    title: str
    preamble: str
    entries: list[dict[str, str]]


def files() -> dict[str, str]:
    parts = re.findall(r'^include "(.*)";', _read("slide.mzn"), re.MULTILINE)
    return {"docs/predicates.md": render("predicates.md.j2", sections=[_section(part) for part in parts])}


def _read(name: str) -> str:
    return (_LIBRARY / name).read_text(encoding="utf-8")


def _section(name: str) -> _Section:
    text = _read(name)
    heading = _HEADING.match(text)
    entries = [
        {key: _paragraph(value) for key, value in found.groupdict().items()}
        | {"signature": _plain_signature(found["signature"])}
        for found in _DOCUMENTED.finditer(text)
    ]
    if heading is None or len(entries) != text.count("/** "):
        raise ValueError(f"{name} needs a /*** heading, and Strength and Size in each doc comment")
    return _Section(name, _paragraph(heading[1]), _paragraph(heading[2]), entries)


def _paragraph(text: str) -> str:
    return textwrap.fill(" ".join(text.split()), 115, break_on_hyphens=False)


def _plain_signature(signature: str) -> str:
    """Each type variable stands for "any enum or integers", which the page says once."""
    one_line = " ".join(signature.split()).replace("( ", "(").replace(" )", ")")
    return re.sub(r"\$\$\w+", "int", one_line)
