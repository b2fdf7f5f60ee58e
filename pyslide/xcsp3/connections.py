"""The constraints that tie variables to positions or values: element, channel, circuit, instantiation."""

from collections.abc import Sequence

from pyslide.xcsp3.document import Element, Unsupported
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.reader import Condition, Reader
from pyslide.xcsp3.terms import Call, Term, Variable


def element_at(element: Element, read: Reader, write: Writer) -> list[str]:
    if value := element.optional("value"):
        condition = Condition("eq", read.term(value))
    else:
        condition = read.condition(element.one("condition"))
    if matrix := element.optional("matrix"):
        return [_matrix_element(matrix, element.one("index"), condition, read, write)]
    terms, first = indexed_list(element.one("list"), read)
    index = element.optional("index")
    if index is None:
        each = write.entry(write.model.names.shared("v"), terms)
        return [f"exists({each.text} in {write.array(terms)})({write.meets(each, condition)})"]
    array, position = write.array_from(first, terms), write.integer(read.term(index)).text
    found = [write.meets(write.entry(f"{array}[{position}]", terms), condition, root=True)]
    rank = index.choice("rank", "any", "first", "last")
    if rank != "any":
        at = write.model.names.shared("i")
        meets = write.meets(write.entry(f"{array}[{at}]", terms), condition)
        order = "<=" if rank == "first" else ">="
        found.append(
            f"forall({at} in {first}..{first + len(terms) - 1})(({meets}) -> {position} {order} {at})"
        )
    return found


def channel(element: Element, read: Reader, write: Writer) -> list[str]:
    lists = element.all("list") if element.children else [element]
    if not 1 <= len(lists) <= 2:
        raise Unsupported("needs one or two <list>")
    (left, left_first), (right, right_first) = indexed_list(lists[0], read), indexed_list(lists[-1], read)
    for term in (left[0], right[0]):
        write.integer(term)
    forward, backward = write.array_from(left_first, left), write.array_from(right_first, right)
    at, positions = write.model.names.shared("i"), f"{left_first}..{left_first + len(left) - 1}"
    if len(lists) == 1 and (value := element.optional("value")):
        chosen = write.integer(read.term(value)).text
        return [
            f"{chosen} in {positions}",
            f"forall({at} in {positions})({forward}[{at}] = 1 <-> {chosen} = {at})",
        ]
    if len(left) > len(right):
        raise Unsupported("needs a first list that is no longer than the second")
    # The solvers' own inverse wants distinct variables and indices that are not negative.
    distinct = {term for term in (*left, *right) if isinstance(term, Variable)}
    if len(distinct) == 2 * len(left) == 2 * len(right) and min(left_first, right_first) >= 0:
        write.model.include("inverse.mzn")
        return [f"inverse({forward}, {backward})"]
    return [f"forall({at} in {positions})({backward}[{forward}[{at}]] = {at})"]


def circuit(element: Element, read: Reader, write: Writer) -> list[str]:
    """Unlike MiniZinc's `subcircuit`, it cannot be empty."""
    successors, first = indexed_list(element.one_or_self("list"), read)
    write.model.include("subcircuit.mzn")
    from_one = write.integers([Call("add", (successor, 1 - first)) for successor in successors])
    visits = [Call("ne", (successor, node)) for node, successor in enumerate(successors, first)]
    found = [f"subcircuit({from_one})", f"sum({write.integers(visits)}) > 1"]
    if size := element.optional("size"):
        found.append(f"sum({write.integers(visits)}) = {write.integer(read.term(size)).text}")
    return found


def instantiation(element: Element, read: Reader, write: Writer) -> list[str]:
    terms = read.terms(element.one("list"))
    values = read.matching(element.one("values"), len(terms))
    return [write.truth(Call("eq", pair)) for pair in zip(terms, values, strict=True)]


def indexed_list(element: Element, read: Reader) -> tuple[Sequence[Term], int]:
    terms = read.terms(element)
    if not terms:
        raise element.error("is empty")
    return terms, element.number("startIndex", 0)


def _matrix_element(
    matrix: Element, index: Element, condition: Condition, read: Reader, write: Writer
) -> str:
    rows = read.rows(matrix)
    cells = [cell for row in rows for cell in row]
    if not cells:
        raise matrix.error("is empty")
    top, left = matrix.number("startRowIndex", 0), matrix.number("startColIndex", 0)
    array = f"array2d({top}..{top + len(rows) - 1}, {left}..{left + len(rows[0]) - 1}, {write.array(cells)})"
    row, column = (write.integer(term).text for term in read.matching(index, 2))
    return write.meets(write.entry(f"{array}[{row}, {column}]", cells), condition, root=True)
