"""Describes entries: in the reference pages, and for `pyslide catalog`."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from slidegen.catalog.arguments import forms_of
from slidegen.catalog.coverage import (
    CATEGORY_WORDS,
    categories_of,
    left_open,
    missing,
    paper_categories,
    paper_constraints,
)
from slidegen.catalog.entries import Entry, catalog, themes
from slidegen.catalog.minizinc import strength_of
from slidegen.catalog.sizes import growth_reasons, size_in_words
from slidegen.render import MARK_WORDS, render

PAGE_MARK = f"<!-- {MARK_WORDS} -->"


@dataclass(frozen=True)
class Description:
    name: str
    file: str
    signatures: Sequence[str]
    meaning: str
    expects: Sequence[str]
    example: str
    strength: str
    category: str
    paper: Sequence[str]
    size: str

    @property
    def construction(self) -> str:
        built = f"Built as {CATEGORY_WORDS[self.category]} ({self.category})."
        if not self.paper or self.category in self.paper:
            return built
        return (
            f"{built} The paper has it as {' and '.join(f'{CATEGORY_WORDS[c]} ({c})' for c in self.paper)}."
        )

    def as_text(self) -> str:
        facts = [self.meaning, f"Example: {self.example}"]
        facts += [f"Expects: {'; '.join(self.expects)}."] if self.expects else []
        facts += [self.size] if self.size else []
        facts.append(f'{self.strength} {self.construction} It is in "{self.file}".')
        lines = [textwrap.fill(signature, 100, subsequent_indent=" " * 6) for signature in self.signatures]
        lines += [textwrap.fill(fact, 100, initial_indent="  ", subsequent_indent="  ") for fact in facts]
        return "\n".join(lines)


def describe(entry: Entry, name: str, file: str) -> Description:
    signatures = [f"predicate {name}({form.plain})" for form in forms_of(entry.arguments)]
    for result in entry.results:
        returns = "array[int] of var int" if result.shape else "var int"
        function = name + entry.suffix(result)
        signatures += [f"function {returns}: {function}({form.plain})" for form in forms_of(entry.inputs)]
    return Description(
        name=name,
        file=file,
        signatures=signatures,
        meaning=entry.meaning,
        expects=[check.expected for check in entry.checks],
        example=f"{name}({entry.example})" if entry.example else "",
        strength=strength_of(entry),
        category=entry.category,
        paper=categories_of(entry.name) if name != entry.name else [],
        size=size_in_words(entry.name) if name != entry.name else "",
    )


def descriptions() -> dict[str, list[Description]]:
    """By the name of the theme."""
    return {
        theme.name: [describe(e, f"cat_{e.name}", f"slide_catalog/{theme.name}.mzn") for e in theme.public]
        for theme in themes()
    }


def search(words: Sequence[str]) -> list[Description]:
    """The constraints that mention every word: an exact name first, then names, then the rest."""
    wanted = [word.lower().removeprefix("cat_") for text in words for word in text.split()]
    titles = {theme.name: theme.title for theme in themes()}
    ranked = []
    for theme, described in descriptions().items():
        for item in described:
            name = item.name.removeprefix("cat_")
            text = " ".join([item.meaning, theme, titles[theme], item.category, *item.paper]).lower()
            in_name = [word.replace("_", "") in name.replace("_", "") for word in wanted]
            if all(found or word in text for word, found in zip(wanted, in_name, strict=True)):
                exact = "".join(wanted).replace("_", "") == name.replace("_", "")
                ranked.append(((not exact, not all(in_name), name), item))
    return [item for _, item in sorted(ranked, key=lambda pair: pair[0])]


def page(title: str, described: Sequence[Description]) -> str:
    text = render("catalog/page.md.j2", title=title, described=described, prose=_prose)
    return f"{PAGE_MARK}\n{text}"


def reference_pages() -> dict[str, str]:
    described = descriptions()
    pages = {f"{theme.name}.md": page(theme.title, described[theme.name]) for theme in themes()}
    index = render(
        "catalog/coverage.md.j2",
        themes=themes(),
        present=set(catalog()),
        paper=paper_constraints(),
        categories=paper_categories(),
        words=CATEGORY_WORDS,
        left_open=left_open(),
        missing=missing(),
        growth=growth_reasons(),
    )
    return pages | {"README.md": f"{PAGE_MARK}\n{index}"}


def _prose(text: str) -> str:
    """Markdown that shows the text as it is."""
    return re.sub(r"([\\`*<&#|]|(?<!\w)_|(?<=\])\()", r"\\\1", " ".join(text.split()))
