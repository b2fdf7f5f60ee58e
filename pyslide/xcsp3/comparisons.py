"""The constraints that compare variables: allDifferent, allEqual, ordered, lex and precedence."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from pyslide.xcsp3.document import Element, Unsupported
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.reader import Condition, Reader
from pyslide.xcsp3.terms import Call, Term, Values, all_symbolic, constant, domain_of, is_symbolic

_CASES = {"increasing": "le", "strictlyIncreasing": "lt", "decreasing": "ge", "strictlyDecreasing": "gt"}

Lists = Sequence[Sequence[Term]]


def all_different(element: Element, read: Reader, write: Writer) -> list[str]:
    exceptions = element.optional("except")
    if len(element.all("list")) > 1:
        return _different_lists(_lists(element, read), read.rows(exceptions) if exceptions else [], write)
    if matrix := element.optional("matrix"):
        rows = read.rows(matrix)
        lines: Lists = [*rows, *zip(*rows, strict=True)]
    else:
        lines = [read.terms(element.one_or_self("list"))]
    free = read.terms(exceptions) if exceptions else []
    return [_different_values(line, free, write) for line in lines if len(line) > 1]


def all_equal(element: Element, read: Reader, write: Writer) -> list[str]:
    terms = read.terms(element.one_or_self("list"))
    write.model.include("all_equal.mzn")
    return [f"all_equal({write.array(terms)})"] if terms else []


def precedence(element: Element, read: Reader, write: Writer) -> list[str]:
    terms = read.terms(element.one_or_self("list"))
    if listed := element.optional("values"):
        values = read.terms(listed)
        if len({constant(value) for value in values} - {None}) < max(len(values), 1):
            raise listed.error("needs one or more fixed values, all different")
    else:
        domain = Values.union(map(domain_of, terms))
        if domain.symbolic:
            raise Unsupported("needs <values> for symbols, which have no order")
        write.model.spend(len(domain))
        values = list(domain)
    all_symbolic(map(is_symbolic, [*terms, *values]))
    write.model.include("value_precede_chain.mzn")
    chain = f"value_precede_chain({[constant(value) for value in values]}, {write.numbers(terms)})"
    found = [chain] if terms and len(values) > 1 else []
    if listed and listed.flag("covered"):
        found.append(write.truth(Call("in", (values[-1], Call("set", tuple(terms))))))
    return found


def ordered(element: Element, read: Reader, write: Writer) -> list[str]:
    if element.optional("matrix") or len(element.all("list")) > 1:
        return lex(element, read, write)
    terms = read.terms(element.one_or_self("list"))
    operator = _operator(element)
    lower = terms[:-1]
    if lengths := element.optional("lengths"):
        lower = [Call("add", pair) for pair in zip(lower, read.matching(lengths, len(lower)), strict=True)]
    return [write.truth(Call(operator, pair)) for pair in zip(lower, terms[1:], strict=True)]


def lex(element: Element, read: Reader, write: Writer) -> list[str]:
    if matrix := element.optional("matrix"):
        rows = read.rows(matrix)
        chains: list[Lists] = [rows, list(zip(*rows, strict=True))]
    else:
        chains = [_lists(element, read)]
    operator = _operator(element)
    predicate = "slide_lex_less" if operator in ("lt", "gt") else "slide_lex_lesseq"
    pairs = [pair if operator in ("lt", "le") else pair[::-1] for chain in chains for pair in pairwise(chain)]
    return [f"{predicate}({write.integers(low)}, {write.integers(high)})" for low, high in pairs]


def _lists(element: Element, read: Reader) -> Lists:
    lists = list(map(read.terms, element.all("list")))
    if len(lists) < 2 or len(set(map(len, lists))) > 1 or not lists[0]:
        raise Unsupported("needs two or more <list> of one length, or a <matrix>")
    return lists


def _operator(element: Element) -> str:
    if "case" in element.attributes:
        return _CASES[element.choice("case", *_CASES)]
    operator = element.one("operator")
    if operator.text() not in _CASES.values():
        raise operator.error(f"{operator.text()[:40]!r} is not supported; expected lt, le, ge or gt")
    return operator.text()


def _different_values(terms: Sequence[Term], free: Sequence[Term], write: Writer) -> str:
    if not free:
        write.model.include("all_different.mzn")
        return f"all_different({write.array(terms)})"
    left, right, line = map(write.model.names.shared, ("i", "j", "line"))
    first = write.entry(f"{line}[{left}]", terms)
    excused = write.meets(first, Condition("in", Call("set", tuple(free))))
    return (
        f"let {{ any: {line} = {write.array_from(1, terms)} }} in\n"
        f"  forall({left}, {right} in index_set({line}) where {left} < {right})"
        rf"({first.text} != {line}[{right}] \/ {excused})"
    )


def _different_lists(lists: Lists, free: Lists, write: Writer) -> list[str]:
    if any(len(row) != len(lists[0]) for row in free):
        raise Unsupported("needs exceptions as long as its lists")
    write.model.spend(len(lists) ** 2 * len(lists[0]) * (1 + len(free)))
    found = []
    for left, right in combinations(lists, 2):
        differences = [Call("ne", pair) for pair in zip(left, right, strict=True)]
        excuses = [
            Call("and", tuple(Call("eq", pair) for pair in zip(left, row, strict=True))) for row in free
        ]
        found.append(write.truth(Call("or", (*differences, *excuses))))
    return found
