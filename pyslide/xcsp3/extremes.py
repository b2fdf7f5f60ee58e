"""The constraints on the least or the greatest entry: minimum, maximum, minimumArg and maximumArg."""

from collections.abc import Sequence

from pyslide.xcsp3.connections import indexed_list
from pyslide.xcsp3.document import Element
from pyslide.xcsp3.expressions import Binding, Code, Writer
from pyslide.xcsp3.reader import Condition, Reader
from pyslide.xcsp3.terms import Term

_RANKS = ("any", "first", "last")


def extreme(element: Element, read: Reader, write: Writer) -> list[str]:
    function = element.tag[:3]
    terms, first = indexed_list(element.one("list"), read)
    index = element.optional("index")
    found = []
    if condition := element.optional("condition") if index else element.one("condition"):
        value = Code(f"{function}({write.integers(terms)})")
        found.append(write.meets(value, read.condition(condition), root=True))
    if index:
        is_index = Condition("eq", read.term(index))
        found.append(_position_meets(function, terms, first, index.choice("rank", *_RANKS), is_index, write))
    return found


def position_of_extreme(element: Element, read: Reader, write: Writer) -> list[str]:
    terms, first = indexed_list(element.one("list"), read)
    condition = read.condition(element.one("condition"))
    return [_position_meets(element.tag[:3], terms, first, element.choice("rank", *_RANKS), condition, write)]


def _position_meets(
    function: str, terms: Sequence[Term], first: int, rank: str, condition: Condition, write: Writer
) -> str:
    if rank == "any":
        at, array = write.model.names.shared("i"), write.array_from(first, terms)
        return (
            f"exists({at} in {first}..{first + len(terms) - 1})"
            rf"({array}[{at}] = {function}({write.integers(terms)}) /\ ({write.meets(Code(at), condition)}))"
        )
    # MiniZinc's function gives the first position, from 1.
    write.model.include(f"arg_{function}.mzn")
    if rank == "first":
        position = f"{first - 1} + arg_{function}({write.integers(terms)})"
    else:
        position = f"{first + len(terms)} - arg_{function}({write.integers(terms[::-1])})"
    return write.meets(Code(position, binding=Binding.SUM), condition, root=True)
