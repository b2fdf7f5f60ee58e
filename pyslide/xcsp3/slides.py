"""The slide meta-constraint: its windows, and the call of our library that covers them all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import prod

from pyslide.xcsp3 import tables
from pyslide.xcsp3.document import Element, Unsupported
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.reader import Reader, parameter_count, takes_the_rest
from pyslide.xcsp3.terms import Call, Term, Values, Variable, domain_of, parts_of

# An expression becomes a table if it has at most this many windows to try. Solvers propagate
# linear comparisons well as they are, so those must be smaller to be worth it.
MAX_TABULATED = 70_000
MAX_TABULATED_LINEAR = 4096
_LINEAR = frozenset({"add", "sub", "neg", "and", "lt", "le", "ge", "gt", "eq", "ne"})


@dataclass(frozen=True)
class Track:
    terms: Sequence[Term]
    offset: int
    collect: int


@dataclass(frozen=True)
class Slide:
    tracks: Sequence[Track]
    circular: bool
    template: Element

    def window_count(self) -> int:
        first = self.tracks[0]
        return len(range(0, len(first.terms) - (0 if self.circular else first.collect - 1), first.offset))

    def window(self, number: int) -> list[Term]:
        return [
            track.terms[(number * track.offset + place) % len(track.terms)]
            for track in self.tracks
            for place in range(track.collect)
        ]


def read_slide(element: Element, read: Reader) -> Slide:
    lists = element.all("list")
    templates = [child for child in element.all() if child.tag != "list"]
    if not lists or len(templates) != 1:
        raise Unsupported("needs one or more <list> and then one constraint")
    tracks = []
    for part in lists:
        track = Track(read.terms(part), part.number("offset", 1), part.number("collect", 1))
        if len(lists) == 1 and not takes_the_rest(templates[0]):
            track = replace(track, collect=parameter_count(templates[0]))
            if track.collect == 0:
                raise templates[0].error("in a slide needs a parameter such as %0")
        elif len(lists) == 1 and "collect" not in part.attributes:
            raise part.error("needs collect, since %... does not tell the length of a window")
        if not track.terms or track.offset < 1 or track.collect < 1:
            raise part.error("needs a variable, and an offset and a collect of at least 1")
        tracks.append(track)
    slide = Slide(tracks, element.flag("circular"), templates[0])
    read.model.spend(max(1, slide.window_count()) * sum(track.collect for track in tracks))
    return slide


def as_one_call(slide: Slide, read: Reader, write: Writer) -> str | None:
    """None unless the windows are those of one sequence, and one table of a fair size serves them all."""
    first, height = slide.tracks[0], len(slide.tracks)
    shapes = {(len(track.terms), track.offset, track.collect) for track in slide.tracks}
    sequence = [
        term for column in zip(*(track.terms for track in slide.tracks), strict=False) for term in column
    ]
    if len(shapes) > 1 or not all(isinstance(term, Variable) for term in sequence):
        return None
    if len({domain_of(term).symbolic for term in sequence}) > 1 or height * first.collect > 64:
        return None
    # Several lists are woven into one sequence, column after column.
    step, width = height * first.offset, height * first.collect
    starts = range(0, step * max(1, slide.window_count()), step)
    columns = [
        Variable(
            write.model.names.shared(f"w{place}"),
            (),
            Values.union(domain_of(sequence[(start + place) % len(sequence)]) for start in starts),
        )
        for place in range(width)
    ]
    arguments = [column for track in range(height) for column in columns[track::height]]
    read = read.given(arguments, parameter_count(slide.template))
    tabulate = {"intension": _computed_table, "extension": _listed_table}.get(slide.template.tag)
    with slide.template.blamed():
        table = tabulate(slide.template, columns, read, write) if tabulate else None
    if table is None:
        return None
    name = "slide_circular" if slide.circular else "slide"
    return f"{name}({write.array(sequence)}, {table}{f', {step}' if step > 1 else ''})"


def _computed_table(
    template: Element, columns: Sequence[Variable], read: Reader, write: Writer
) -> str | None:
    term = read.term(template.one_or_self("function"))
    parts = list(parts_of(term))
    linear = all(part.operator in _LINEAR for part in parts if isinstance(part, Call))
    if prod(len(column.domain) for column in columns) > (MAX_TABULATED_LINEAR if linear else MAX_TABULATED):
        return None
    if any(isinstance(part, Variable) and part not in columns for part in parts) or any(
        map(_may_fail, parts)
    ):
        return None
    model = write.model
    kind = write.enum if columns[0].domain.symbolic else "int"
    names = ", ".join(column.name for column in columns)
    choices = ", ".join(f"{column.name} in {write.set(column.domain)}" for column in columns)
    holds = replace(write, fixed=True).truth(term)
    each = model.names.shared("v")
    cells = model.define(
        "windows", f"array[int] of {kind}", f"[{each} | {choices}\n  where {holds},\n  {each} in [{names}]]"
    )
    table = f"array2d(1..length({cells}) div {len(columns)}, 1..{len(columns)}, {cells})"
    return model.define("allowed", f"array[int, int] of {kind}", table)


def _may_fail(term: Term) -> bool:
    """Whether it may be undefined, which MiniZinc warns of when the values are fixed."""
    if not isinstance(term, Call) or term.operator not in ("div", "mod", "pow") or not term.operands:
        return False
    last = term.operands[-1]
    return isinstance(last, Call | Values) or domain_of(last).low <= 0


def _listed_table(template: Element, columns: Sequence[Variable], read: Reader, write: Writer) -> str | None:
    scope = read.terms(template.one("list"))
    if len(columns) < 2 or len(scope) < 2 or len(set(scope)) < len(scope) or not set(scope) <= set(columns):
        return None
    domains = [column.domain for column in columns]
    relation = tables.relation_of(template, (domains[0].symbolic,) * len(scope), write)
    places = [scope.index(column) if column in scope else None for column in columns]
    rows = [tuple(None if place is None else row[place] for place in places) for row in relation.rows]
    supports = tables.Relation(rows, relation.allowed).supports(domains)
    return (
        None if supports is None else tables.define_table(supports, len(columns), domains[0].symbolic, write)
    )
