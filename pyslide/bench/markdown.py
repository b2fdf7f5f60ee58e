"""Internal. Markdown tables whose cells stay text."""

import re
from collections.abc import Iterable, Sequence
from statistics import fmean


def plain(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&#~])", r"\\\1", " ".join(text.split()))


def mean(values: Iterable[float | None], decimals: int) -> str:
    known = [value for value in values if value is not None]
    return f"{fmean(known):,.{decimals}f}" if known else "-"


def table(header: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int) -> str:
    """The columns after the first `text_columns` hold numbers, and are aligned right."""
    rule = ["---" if index < text_columns else "--:" for index in range(len(header))]
    return "\n".join(
        f"| {' | '.join(cells)} |" for cells in (header, rule, *(map(plain, row) for row in rows))
    )
