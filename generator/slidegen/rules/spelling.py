"""Keeps a name such as `14-22` or `Früh` whole, where an expression would read it as something else."""

import re
from collections.abc import Callable, Iterable

from slidegen import names
from slidegen.errors import GeneratorError

_OPAQUE = r"""'[^'\n]*'|"(?:\\.|[^"\\\n])*"|%[^\n]*|/\*.*?\*/"""


def quote_names(text: str, known: Iterable[str], reads_two_ways: Callable[[str, str, str], bool]) -> str:
    """Puts each such name in single quotes.

    It is refused if it is spelt with other spacing, or if `reads_two_ways(name, left, right)`, given the
    text on either side.
    """
    odd = sorted(
        (n for n in known if names.identifier(n) != n and re.search(r"\w", n)), key=len, reverse=True
    )
    if not odd:
        return text
    # Two words stay two words, so that the value `A B` does not catch the value `AB`.
    parts = (re.findall(r"\w+|\S", name) for name in odd)
    loosely = (r"\s*".join(re.escape(p) + r"\b" * bool(re.match(r"\w", p)) for p in words) for words in parts)
    pattern = rf"(?<!\w)(?P<name>{'|'.join(loosely)})(?!\w)|{_OPAQUE}"
    by_letters = {"".join(name.split()): name for name in odd}

    def quoted(found: re.Match[str]) -> str:
        if found["name"] is None:
            return found[0]
        name = found[0] if found[0] in odd else by_letters["".join(found[0].split())]
        left, right = text[: found.start()].rstrip(), text[found.end() :].lstrip()
        if name != found[0] or reads_two_ways(name, left, right):
            raise GeneratorError(
                f"{found[0]} could be the value {name!r} or something else; "
                f"write the value in single quotes, as '{name}', or else put its first part in brackets"
            )
        return f"'{name}'"

    return re.sub(pattern, quoted, text, flags=re.S)
