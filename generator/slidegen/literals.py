"""Jinja filters that spell numbers, sets, tables and users' text as MiniZinc does."""

import textwrap
from collections.abc import Callable, Mapping, Sequence

from slidegen import names

_WIDTH = 108


def set_literal(numbers: Sequence[int]) -> str:
    """From numbers in rising order."""
    if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"{numbers[0]}..{numbers[-1]}"
    return "{" + ", ".join(map(str, numbers)) + "}"


def sets_literal(sets: Sequence[Sequence[int]]) -> str:
    return f"[{', '.join(map(set_literal, sets))}]"


def matrix_literal(rows: Sequence[Sequence[int]]) -> str:
    digits = max(len(str(extreme(map(extreme, rows)))) for extreme in (min, max))
    lines = [", ".join(str(cell).rjust(digits) for cell in row) for row in rows]
    return "\n  [| " + "\n   | ".join(lines) + " |]"


def folded(literal: str) -> str:
    """A literal of numbers with its leading space, on lines of its own if it is long."""
    if len(literal) <= 50:
        return f" {literal}"
    return "".join(f"\n  {line}" for line in textwrap.wrap(literal, _WIDTH, break_on_hyphens=False))


FILTERS: Mapping[str, Callable[..., str]] = {
    "set_literal": set_literal,
    "sets_literal": sets_literal,
    "matrix_literal": matrix_literal,
    "folded": folded,
    "comment_text": names.comment_text,
    "string_literal": names.string_literal,
}
