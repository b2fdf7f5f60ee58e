"""`pyslide catalog`: searches the catalogue, or generates a library from a user's entries."""

import argparse
import textwrap
from pathlib import Path

from pyslide.errors import InputError
from pyslide.files import read_text
from pyslide.generation.output_folder import write_library
from pyslide.paths import library_path
from slidegen.catalog.coverage import missing, paper_constraints
from slidegen.catalog.entries import catalog, read_theme, themes
from slidegen.catalog.minizinc import user_library
from slidegen.catalog.pages import describe, page, search
from slidegen.names import suggestion

_SIZE_LIMIT = 200_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="WORD", help="find it in names and meanings; with none, list every name"
    )
    parser.add_argument(
        "--generate",
        type=Path,
        metavar="ENTRY.toml",
        help="write a stand-alone library from your own entries",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="DIR", help="the folder for --generate")


def run(arguments: argparse.Namespace) -> int:
    if (arguments.generate is None) != (arguments.output is None):
        raise InputError("--generate ENTRY.toml and -o DIR go together")
    if arguments.generate and arguments.words:
        raise InputError("give either a WORD to search for or --generate, not both")
    if arguments.generate:
        _generate(arguments.generate, arguments.output)
    elif arguments.words:
        _search(arguments.words)
    else:
        _list()
    return 0


def _generate(source: Path, folder: Path) -> None:
    theme = read_theme(read_text(source, _SIZE_LIMIT), source.stem, str(source))
    files = user_library(theme, str(source), library_path())
    for entry in theme.public:
        files[f"{entry.name}.md"] = page(entry.name, [describe(entry, entry.name, f"{entry.name}.mzn")])
    write_library(folder, files)
    for entry in theme.public:
        print(f"Wrote {folder / entry.name}.mzn, and its reference page beside it.")


def _search(words: list[str]) -> None:
    name = "_".join(words).lower().removeprefix("cat_")
    found = search(words)
    if name in missing():
        print(f"{name} is in the Global Constraint Catalogue, but not in this library. {missing()[name]}")
    elif not found:
        hint = suggestion(name, catalog())
        hint = hint if hint.endswith("?") else "`pyslide catalog` lists them all."
        print(f"No constraint matches {' '.join(words)!r}; {hint}")
    if found:
        print("\n\n".join(item.as_text() for item in found))


def _list() -> None:
    for theme in themes():
        names = ", ".join(sorted(f"cat_{entry.name}" for entry in theme.public))
        print(f"{theme.title} (slide_catalog/{theme.name}.mzn)")
        print(textwrap.fill(names, 100, initial_indent="  ", subsequent_indent="  "))
    paper = paper_constraints()
    print(
        f"\n{len(catalog())} constraints, with {len(paper & catalog().keys())} of the reification paper's "
        f"{len(paper)}. `pyslide catalog WORD` shows signatures, meanings and examples."
    )
