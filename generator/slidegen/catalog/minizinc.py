"""Turns entries into MiniZinc files, each entry by the template of its category."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from slidegen.catalog.arguments import forms_of
from slidegen.catalog.entries import Entry, Theme, themes
from slidegen.catalog.fields import names_in
from slidegen.errors import GeneratorError
from slidegen.names import check_predicate_name, comment_text, string_literal, suggestion
from slidegen.render import render, render_file
from slidegen.runtime import COMMENT, DEFINITION, stand_alone

_LINE = 110
_SUPPORT = "slide_catalog/support"


def catalog_files() -> dict[str, str]:
    """The catalogue, by path within the library."""
    texts = _theme_texts()
    files = {
        path: _file(theme.title, text, texts, theme.entries, path) for path, (theme, text) in texts.items()
    }
    return files | {"slide_catalog.mzn": render_file("catalog/index.mzn.j2", paths=list(files))}


def user_library(theme: Theme, source: str, library: Path) -> dict[str, str]:
    """A stand-alone file for each of a user's entries, under the entry's own name."""
    own: dict[str, tuple[Theme, str]] = {}
    built_in = _theme_texts()
    taken = set(_homes(built_in))
    for entry in theme.entries:
        try:
            if entry.internal:
                raise GeneratorError("`internal` is only for the catalogue's own themes")
            check_predicate_name(entry.name, [entry.suffix(result) for result in entry.results])
            text = _entry_text(entry, entry.name, f"slide_own_{entry.name}")
            if clash := taken.intersection(DEFINITION.findall(text)):
                raise GeneratorError(f"{min(clash)} is already defined; choose another name")
        except GeneratorError as error:
            raise GeneratorError(f"{source}: [{entry.name}]: {error}") from error
        taken.update(DEFINITION.findall(text))
        own[f"{entry.name}.mzn"] = Theme(entry.name, theme.title, [entry]), text
    files = {}
    for path, (part, text) in own.items():
        for name in _called(text):
            if name.startswith("cat_") and name not in taken:
                hint = suggestion(name, sorted(taken))
                raise GeneratorError(f"{source}: [{part.name}]: the catalogue has no {name}; {hint}")
        files[path] = _file(part.title, text, built_in | own, part.entries, path)
    return stand_alone(files, library)


def strength_of(entry: Entry) -> str:
    if not entry.domain_consistent:
        return "Exact; no stronger propagation is promised."
    window = entry.body.automaton and entry.body.automaton.signature.window
    return f"Domain consistent, reified too{', within a size budget' if entry.fits or window else ''}."


def _theme_texts() -> dict[str, tuple[Theme, str]]:
    return {
        f"slide_catalog/{theme.name}.mzn": (
            theme,
            "\n".join(_entry_text(e, f"cat_{e.name}", _private_name(e)) for e in theme.entries),
        )
        for theme in themes()
    }


def _private_name(entry: Entry) -> str:
    return f"slide_cat_{entry.name}" if entry.internal else f"slide_entry_{entry.name}"


def _entry_text(entry: Entry, public: str, private: str) -> str:
    return render(
        f"catalog/{entry.category.lower()}.mzn.j2",
        entry=entry,
        public=public,
        private=private,
        doc=textwrap.wrap(comment_text(f"{entry.meaning} {strength_of(entry)}"), _LINE - 8),
        forms_of=forms_of,
        call=_call,
        joined=_joined,
        string=string_literal,
    )


def _file(
    title: str, text: str, others: Mapping[str, tuple[Theme, str]], entries: Sequence[Entry], path: str
) -> str:
    homes = _homes(others)
    includes = {homes[name] for name in _called(text) if name in homes} - {path}
    includes.update(name for entry in entries for name in entry.includes)
    includes.add(f"{_SUPPORT}/terms.mzn")
    for category, support in (("Auto", "automata"), ("Sort", "sorting")):
        if any(entry.category == category for entry in entries):
            includes.add(f"{_SUPPORT}/{support}.mzn")
    return render_file(
        "catalog/theme.mzn.j2", title=comment_text(title), includes=sorted(includes), text=text
    )


def _homes(texts: Mapping[str, tuple[Theme, str]]) -> dict[str, str]:
    return {name: path for path, (_, text) in texts.items() for name in DEFINITION.findall(text)}


def _called(text: str) -> set[str]:
    code = re.sub(COMMENT, "", text, flags=re.DOTALL)
    return names_in(code) & set(re.findall(r"(\w+)\s*\(", code))


def _call(head: str, items: Iterable[str], indent: int = 0) -> str:
    """`head(items)`, with one item on each line if one line would be too long."""
    listed = list(items)
    if indent + len(line := f"{head}({', '.join(listed)})") + 2 <= _LINE:
        return line
    margin = "\n" + " " * indent
    return f"{head}({margin}    {f',{margin}    '.join(listed)}{margin})"


def _joined(conditions: Sequence[str]) -> str:
    if len(conditions) == 1:
        return conditions[0]
    return "\n/\\ ".join(f"({condition})" for condition in conditions) or "true"
