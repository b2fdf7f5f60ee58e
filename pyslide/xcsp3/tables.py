"""The constraints that list or compute their tuples: extension and intension."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import compress, product
from math import prod
from typing import cast

from pyslide.xcsp3.document import Element, Unsupported, excerpt
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.model import grid
from pyslide.xcsp3.reader import Condition, Reader, tuples
from pyslide.xcsp3.terms import SYMBOL, Term, Values, domain_of, integer, interval

# Past this many rows, stars and conflicts are not spelled out as a table of supports.
MAX_EXPANDED_ROWS = 100_000

Row = tuple[int | None, ...]
"""None is a star."""


@dataclass(frozen=True)
class Relation:
    rows: Sequence[Row]
    allowed: bool

    def supports(self, domains: Sequence[Values]) -> list[tuple[int, ...]] | None:
        """The allowed tuples within the domains, or None if there would be too many to list."""
        sizes = list(map(len, domains))
        rows = [
            row
            for row in self.rows
            if all(value is None or value in domain for value, domain in zip(row, domains, strict=True))
        ]
        count = sum(
            prod(size for value, size in zip(row, sizes, strict=True) if value is None) for row in rows
        )
        if max(count, 0 if self.allowed else prod(sizes)) > max(MAX_EXPANDED_ROWS, 2 * len(rows)):
            return None
        listed = dict.fromkeys(
            full
            for row in rows
            for full in product(
                *(d if value is None else [value] for value, d in zip(row, domains, strict=True))
            )
        )
        return list(listed) if self.allowed else [row for row in product(*domains) if row not in listed]


def intension(element: Element, read: Reader, write: Writer) -> list[str]:
    return [write.truth(read.term(element.one_or_self("function")))]


def extension(element: Element, read: Reader, write: Writer) -> list[str]:
    scope = read.terms(element.one("list"))
    domains = tuple(map(domain_of, scope))
    if not scope:
        raise Unsupported("has an empty list")
    if len(scope) == 1:
        return [_unary(element, scope[0], write)]
    call = write.model.once(_plain_call, element, tuple(domain.symbolic for domain in domains), write)
    call = call or write.model.once(_expanded_call, element, domains, write)
    by_symbols = call.startswith("slide(")
    return [call.format(write.array_from(1, scope) if by_symbols else write.numbers(scope))]


def relation_of(element: Element, symbolic: tuple[bool, ...], write: Writer) -> Relation:
    listing = _listing(element)
    with listing.blamed():
        write.model.spend(len(listing.text()) // 16)
        entry = cache(
            lambda word, symbol: None if word.strip() == "*" else value_of(word.strip(), symbol, write)
        )
        rows = []
        for text in tuples(listing.text()):
            words = text.split(",")
            if len(words) != len(symbolic):
                raise Unsupported(f"has the tuple {excerpt(text)}, but its list has {len(symbolic)} entries")
            rows.append(tuple(map(entry, words, symbolic)))
    if any(symbolic):
        rows = [row for row in rows if 0 not in compress(row, symbolic)]
    return Relation(rows, listing.tag == "supports")


def define_table(rows: Sequence[Sequence[int]], width: int, symbolic: bool, write: Writer) -> str:
    kind = write.enum if symbolic else "int"
    write.model.spend(len(rows) * width // 8)
    spell = cache(lambda value: write.literal(value, symbolic))
    value = grid(map(spell, row) for row in rows) if rows else f"array2d(1..0, 1..{width}, [])"
    return write.model.define("allowed", f"array[int, int] of {kind}", value)


def _plain_call(element: Element, symbolic: tuple[bool, ...], write: Writer) -> str | None:
    """The constraint, with {} in the place of its scope, if it is a list of supports with no stars."""
    relation = write.model.once(relation_of, element, symbolic, write)
    if not relation.allowed or any(None in row for row in relation.rows):
        return None
    return _table_call(cast("Sequence[Sequence[int]]", relation.rows), all(symbolic), write)


def _expanded_call(element: Element, domains: tuple[Values, ...], write: Writer) -> str:
    symbolic = tuple(domain.symbolic for domain in domains)
    relation = write.model.once(relation_of, element, symbolic, write)
    write.model.spend(len(relation.rows))
    rows = relation.supports(domains)
    if rows is None or not write.model.can_spare(len(rows) * len(domains)):
        return _matching_call(relation, write)
    return _table_call(rows, all(symbolic), write)


def _table_call(rows: Sequence[Sequence[int]], symbolic: bool, write: Writer) -> str:
    if not rows:
        return "false"
    table = define_table(rows, len(rows[0]), symbolic, write)
    if symbolic:
        # MiniZinc's table warns of an enum. A slide with one window is a table that takes it.
        return f"slide({{}}, {table})"
    write.model.include("table.mzn")
    return f"table({{}}, {table})"


def _matching_call(relation: Relation, write: Writer) -> str:
    if not relation.rows:
        return "true"
    matches = write.model.helper("matches_a_row")
    value = grid(("<>" if value is None else str(value) for value in row) for row in relation.rows)
    rows = write.model.define(
        "allowed" if relation.allowed else "forbidden", "array[int, int] of opt int", value
    )
    return f"{'' if relation.allowed else 'not '}{matches}({{}}, {rows})"


def _listing(element: Element) -> Element:
    return element.optional("conflicts") or element.one("supports")


def value_of(word: str, symbolic: bool, write: Writer) -> int:
    """An integer, or a symbol's number: 0 if it is in no domain."""
    if symbolic and not SYMBOL.fullmatch(word):
        raise Unsupported(f"has {excerpt(word)} where a symbol is expected")
    return write.variables.symbols.get(word, 0) if symbolic else integer(word)


def _unary(element: Element, term: Term, write: Writer) -> str:
    listing, domain = _listing(element), domain_of(term)
    with listing.blamed():
        text = listing.text()
        write.model.spend(len(text) // 4)
        words = [word.strip() for word in tuples(text)] if text.startswith("(") else text.split()
        if "*" in words:
            return "true" if listing.tag == "supports" else "false"
        if domain.symbolic:
            values = Values.of({value_of(word, True, write) for word in words} - {0}, symbolic=True)
        else:
            values = Values.joining(map(interval, words))
    if listing.tag == "conflicts":
        values = domain.without(values)
    return write.meets(write.value(term), Condition("in", values), root=True) if values.ranges else "false"
