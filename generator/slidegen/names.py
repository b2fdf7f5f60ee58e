"""Internal. Checks the names that users choose, and keeps their text as text in MiniZinc."""

import difflib
import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

from slidegen.errors import GeneratorError

_KEYWORDS = """
    ann annotation any array bool case constraint default diff div else elseif endif enum false float
    function if in include infinity int intersect let list maximize minimize mod not of op opt output par
    predicate record satisfy set solve string subset superset symdiff test then true tuple type union var
    variant_record where xor
"""
KEYWORDS = frozenset(_KEYWORDS.split())
MAX_NAME_LENGTH = 100

_PLAIN = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_LIBRARY = re.compile(r"slide(_\w*)?|cardpath(_circular|_\d+)?|stretch(_open|_circular)?")


@cache
def standard_names() -> frozenset[str]:
    listing = files("slidegen").joinpath("standard_names.txt").read_text(encoding="utf-8")
    return frozenset(listing.partition("\n")[2].split())


def check_identifier(name: str, what: str = "the name") -> None:
    """For a local name, such as an argument: it only has to be spelled like an identifier."""
    if not _PLAIN.fullmatch(name):
        raise GeneratorError(
            f"{what} {name!r} is not a MiniZinc name: use a letter, then letters, digits and underscores"
        )
    if len(name) > MAX_NAME_LENGTH:
        raise GeneratorError(f"{what} {name[:20]!r}... is longer than {MAX_NAME_LENGTH} characters")
    if name in KEYWORDS:
        raise GeneratorError(f"{what} {name!r} is a word that MiniZinc reserves; choose another")


def check_predicate_name(name: str, suffixes: Iterable[str] = (), what: str = "the name") -> None:
    """For the name of a generated predicate and its file. Each suffix gives a function beside it."""
    check_identifier(name, what)
    for defined in (name, *(name + suffix for suffix in suffixes)):
        subject = f"{what} {name!r}" if defined == name else f"{what} {name!r} gives {defined!r}, which"
        if defined in standard_names():
            raise GeneratorError(f"{subject} is already defined by MiniZinc; choose another")
        if defined.startswith(("fzn_", "mzn_")) or defined.endswith(("_reif", "_imp")):
            raise GeneratorError(f"{subject} has a form that MiniZinc reserves; choose another")
        if _LIBRARY.fullmatch(defined):
            raise GeneratorError(f"{subject} is reserved by the slide library; choose another")


def identifier(name: str) -> str:
    """The name as MiniZinc spells it: in single quotes unless it is plain."""
    return name if _PLAIN.fullmatch(name) else f"'{name}'"


def one_line(text: str) -> str:
    """With no character that a terminal or a parser would act on."""
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())


def in_a_row(values: Iterable[object]) -> str:
    """With spaces between them, or with commas if one holds a space."""
    words = list(map(str, values))
    return (", " if any(" " in word for word in words) else " ").join(words)


def comment_text(text: str) -> str:
    """The text on one line, safe after `%` and inside a block comment."""
    return one_line(text).replace("*/", "* /").replace("/*", "/ *")


def string_literal(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\t", "\\t")
    return '"' + "".join(char if char.isprintable() else " " for char in escaped) + '"'


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one, or else a few of them."""
    by_lower_case = {option.lower(): option for option in known}
    if nearest := difflib.get_close_matches(word.lower(), by_lower_case, n=1):
        return f"did you mean {by_lower_case[nearest[0]]!r}?"
    options = list(by_lower_case.values())
    return f"expected one of {', '.join(options[:20])}{', ...' if options[20:] else ''}"
