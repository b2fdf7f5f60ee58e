"""The constraints that fit things into time or space: noOverlap, cumulative, binPacking and knapsack."""

from collections.abc import Sequence
from itertools import combinations

from pyslide.xcsp3.counting import sum_of
from pyslide.xcsp3.document import Element, Unsupported
from pyslide.xcsp3.expressions import Code, Writer
from pyslide.xcsp3.reader import Condition, Reader
from pyslide.xcsp3.terms import Call, Term, Values, Variable, domain_of

_MOST_BINS = 100_000


def no_overlap(element: Element, read: Reader, write: Writer) -> list[str]:
    origins, lengths = element.one("origins"), element.one("lengths")
    zero_ignored = element.choice("zeroIgnored", "true", "false", "1", "0") in ("true", "1")
    if lengths.text().startswith("("):
        corners, sizes = read.rows(origins), read.rows(lengths)
    else:
        corners, sizes = ([[term] for term in read.terms(part)] for part in (origins, lengths))
    if list(map(len, corners)) != list(map(len, sizes)):
        raise Unsupported("needs a length for each origin")
    if len(corners) < 2:
        return []
    # The solvers' own propagators differ on a length of 0.
    if len(corners[0]) in (1, 2) and all(_is_at_least(1, size) for size in sizes):
        name = "disjunctive" if len(corners[0]) == 1 else "diffn"
        write.model.include(f"{name}.mzn")
        columns = [*zip(*corners, strict=True), *zip(*sizes, strict=True)]
        return [f"{name}({', '.join(map(write.integers, columns))})"]
    write.model.spend(len(corners) ** 2 * len(corners[0]))
    found = []
    for one, other in combinations(range(len(corners)), 2):
        apart = [
            Call("le", (Call("add", (start, size)), next_start))
            for low, high in ((one, other), (other, one))
            for start, size, next_start in zip(corners[low], sizes[low], corners[high], strict=True)
        ]
        empty = [Call("eq", (size, 0)) for size in (*sizes[one], *sizes[other]) if zero_ignored]
        found.append(write.truth(Call("or", (*apart, *empty))))
    return found


def cumulative(element: Element, read: Reader, write: Writer) -> list[str]:
    origins = read.terms(element.one("origins"))
    lengths, heights = (read.matching(element.one(tag), len(origins)) for tag in ("lengths", "heights"))
    condition = read.condition(element.one("condition"))
    if condition.operator not in ("le", "lt"):
        raise element.one("condition").error(f"{condition.operator} is not supported; expected le or lt")
    if not _is_at_least(0, [*lengths, *heights]):
        raise Unsupported("needs lengths and heights that are values or variables, and never negative")
    limit = condition.operand if condition.operator == "le" else Call("sub", (condition.operand, 1))
    found = [write.truth(Call("ge", (limit, 0)))]
    if ends := element.optional("ends"):
        tasks = zip(origins, lengths, read.matching(ends, len(origins)), strict=True)
        found += [
            write.truth(Call("eq", (Call("add", (start, length)), end))) for start, length, end in tasks
        ]
    # A task of no length takes nothing, but solvers hold its height against the limit.
    taken = [
        height if _is_at_least(1, [length]) else Call("mul", (height, Call("min", (length, 1))))
        for length, height in zip(lengths, heights, strict=True)
    ]
    write.model.include("cumulative.mzn")
    arrays = ", ".join(map(write.integers, (origins, lengths, taken)))
    return [*found, f"cumulative({arrays}, {write.integer(limit).text})"] if origins else found


def bin_packing(element: Element, read: Reader, write: Writer) -> list[str]:
    items = read.terms(element.one("list"))
    sizes = [size for size in read.matching(element.one("sizes"), len(items)) if isinstance(size, int)]
    if not items or len(sizes) < len(items) or min(sizes) < 0:
        raise Unsupported("needs one or more items, with sizes that are fixed and not negative")
    listed = element.optional("limits") or element.optional("loads")
    amounts = read.terms(listed) if listed else []
    bins = Values.union([*map(domain_of, items), Values.of(range(len(amounts)))])
    if bins.high - bins.low >= _MOST_BINS:
        raise Unsupported(f"has more than the limit of {_MOST_BINS:,} bins")
    load, each = map(write.model.names.shared, ("load", "i"))
    if listed:
        operator = "le" if listed.tag == "limits" else "eq"
        tests = [
            write.meets(Code(f"{load}[{number - bins.low + 1}]"), Condition(operator, amount))
            for number, amount in enumerate(amounts)
        ]
    else:
        # One condition for all applies to the bins that hold an item.
        holds = write.meets(Code(f"{load}[{each}]"), read.condition(element.one("condition")))
        unused = f"not ({each} + ({bins.low - 1}) in {write.integers(items)})"
        tests = [rf"forall({each} in index_set({load}))(({holds}) \/ {unused})"]
    write.model.include("bin_packing_load.mzn")
    from_one = write.integers([Call("add", (item, 1 - bins.low)) for item in items])
    return [
        f"let {{ array[1..{bins.high - bins.low + 1}] of var 0..{sum(sizes)}: {load} }} in\n  "
        + r" /\ ".join([f"bin_packing_load({load}, {from_one}, {sizes})", *tests])
    ]


def knapsack(element: Element, read: Reader, write: Writer) -> list[str]:
    amounts, conditions = read.terms(element.one("list")), element.all("condition")
    if len(conditions) != 2:
        raise Unsupported("needs a <condition> after its <weights>, and one after its <profits>")
    found = []
    for tag, condition in zip(("weights", "profits"), conditions, strict=True):
        pairs = zip(read.matching(element.one(tag), len(amounts)), amounts, strict=True)
        total = sum_of([Call("mul", pair) for pair in pairs], write)
        found.append(write.meets(total, read.condition(condition), root=True))
    return found


def _is_at_least(least: int, terms: Sequence[Term]) -> bool:
    return all(isinstance(term, int | Variable) and domain_of(term).low >= least for term in terms)
