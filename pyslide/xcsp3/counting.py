"""The constraints that add up or count: sum, count, nValues and cardinality."""

from collections.abc import Sequence

from pyslide.xcsp3.document import Element
from pyslide.xcsp3.expressions import Binding, Code, Writer, fixed_set
from pyslide.xcsp3.reader import Condition, Reader
from pyslide.xcsp3.terms import Call, Term, Values, all_symbolic, constant, is_symbolic


def total(element: Element, read: Reader, write: Writer) -> list[str]:
    condition = read.condition(element.one("condition"))
    return [write.meets(sum_of(weighted_terms(element, read), write), condition, root=True)]


def count(element: Element, read: Reader, write: Writer) -> list[str]:
    number = _occurrences(read.terms(element.one("list")), read.terms(element.one("values")), write)
    return [write.meets(number, read.condition(element.one("condition")), root=True)]


def distinct_values(element: Element, read: Reader, write: Writer) -> list[str]:
    terms = read.terms(element.one("list"))
    exceptions = element.optional("except")
    ignored = list(dict.fromkeys(read.terms(exceptions))) if exceptions else []
    if exceptions and None in map(constant, ignored):
        raise exceptions.error("needs fixed values")
    all_symbolic(map(is_symbolic, [*terms, *ignored]))
    write.model.include("nvalue_fn.mzn")
    # With the exceptions in the list, each is counted exactly once.
    text = f"nvalue({write.numbers([*terms, *ignored])}) - {len(ignored)}" if terms else "0"
    number = Code(text.removesuffix(" - 0"), binding=Binding.SUM)
    return [write.meets(number, read.condition(element.one("condition")), root=True)]


def cardinality(element: Element, read: Reader, write: Writer) -> list[str]:
    terms, values = read.terms(element.one("list")), read.terms(element.one("values"))
    occurs = read.matching(element.one("occurs"), len(values))
    found = []
    if element.one("values").flag("closed"):
        each = write.entry(write.model.names.shared("v"), terms)
        listed = write.meets(each, Condition("in", Call("set", tuple(values))), root=True)
        found.append(f"forall({each.text} in {write.array(terms)})({listed})")
    cover = fixed_set(values)
    distinct = cover is not None and len(cover) == len(values) > 1
    if distinct and terms and not any(isinstance(term, Values) for term in [*values, *occurs]):
        all_symbolic(map(is_symbolic, [*terms, *values]))
        write.model.include("global_cardinality.mzn")
        arrays = write.array_from(1, terms), write.array(values), write.integers(occurs)
        return [*found, f"global_cardinality({', '.join(arrays)})"]
    write.model.spend(len(terms) * len(values))
    for value, number in zip(values, occurs, strict=True):
        condition = Condition("in" if isinstance(number, Values) else "eq", number)
        found.append(write.meets(_occurrences(terms, [value], write), condition, root=True))
    return found


def weighted_terms(element: Element, read: Reader) -> list[Term]:
    """The entries of the list, each times its coefficient."""
    terms = read.terms(element.one_or_self("list"))
    coefficients = element.optional("coeffs")
    if coefficients is None:
        return terms
    pairs = zip(read.matching(coefficients, len(terms)), terms, strict=True)
    return [term if factor == 1 else Call("mul", (factor, term)) for factor, term in pairs]


def sum_of(terms: Sequence[Term], write: Writer) -> Code:
    # MiniZinc recurses once for each +, so a long sum is written as an array.
    if 0 < len(terms) < 4:
        return Code(write.integer(Call("add", tuple(terms))).text, binding=Binding.SUM)
    return Code(f"sum({write.integers(terms)})" if terms else "0")


def _occurrences(terms: Sequence[Term], values: Sequence[Term], write: Writer) -> Code:
    if len(terms) < 3:
        return sum_of([Call("in", (term, Call("set", tuple(values)))) for term in terms], write)
    each = write.entry(write.model.names.shared("v"), terms)
    counted = write.meets(each, Condition("in", Call("set", tuple(values))))
    return Code(f"count({each.text} in {write.array(terms)})({counted})")
